import { computed, type ReadonlySignal } from '@preact/signals';
import { flagAfter, type ArcadeFlag } from '../../../src/frozen/starts/arcade.js';
import { isOnFlag } from '../../../src/game/goals/flags.js';
import { flagGraphics } from '../../match/level-graphics.js';
import type { MatchPicture } from '../../match/match-picture.js';
import type { Match } from '../../match/match.js';
import type { Graphic, Picture } from '../../scene/picture.js';

/** The flag of the round that is being planned or played. */
export function comingFlag(match: Match): ReadonlySignal<ArcadeFlag | null> {
  const rounds = computed(() => match.run.value.rounds);
  return computed(() =>
    match.isOver.value
      ? null
      : flagAfter(match.spec.level!, rounds.value.slice(0, match.shown.value + 1)),
  );
}

/** A match's picture, with the accomplices and the round's flag. */
export function wavePicture(
  scene: MatchPicture,
  match: Match,
  nextFlag: ReadonlySignal<ArcadeFlag | null>,
  crew: ReadonlySignal<number[]>,
): ReadonlySignal<Picture> {
  const ownGraphics = computed(() => scene.picture.value.graphics);
  const graphics = computed((): Graphic[] => {
    const [flag, next] = [nextFlag.value, match.outlook.value?.positions];
    if (!flag) return ownGraphics.value;
    const isHit = next !== undefined && isOnFlag(flag, [next[flag.robot]]);
    return [...ownGraphics.value, ...flagGraphics(flag, isHit)];
  });
  return computed(() => {
    const { robots, liars } = scene.picture.value;
    const roleOf = (liar: number) => (crew.value.includes(liar) ? 'crew' : 'asleep');
    return {
      ...scene.picture.value,
      graphics: graphics.value,
      robots: robots.map((look, robot) => ({
        ...look,
        tag: '',
        isSelected: robot === nextFlag.value?.robot,
      })),
      liars: liars.map((look, liar) => ({
        ...look,
        name: '',
        role: liar > 0 ? roleOf(liar) : undefined,
      })),
    };
  });
}
