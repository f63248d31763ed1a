import { computed, type ReadonlySignal } from '@preact/signals';
import { lureAfter } from '../../../src/frozen/starts/arcade.js';
import { isOnFlag } from '../../../src/game/goals/flags.js';
import { flagMarks } from '../../match/level-marks.js';
import type { MatchPicture } from '../../match/match-picture.js';
import type { Match } from '../../match/match.js';
import type { Mark, Picture } from '../../scene/picture.js';

/** A match's picture, with the accomplices and the round's flag. */
export function wavePicture(
  match: Match,
  scene: MatchPicture,
  crew: ReadonlySignal<number[]>,
): ReadonlySignal<Picture> {
  const rounds = computed(() => match.run.value.rounds);
  const lure = computed(() =>
    match.isOver.value
      ? null
      : lureAfter(match.spec.level!, rounds.value.slice(0, match.shown.value + 1)),
  );
  const ownMarks = computed(() => scene.picture.value.marks);
  const marks = computed((): Mark[] => {
    const [flag, next] = [lure.value, match.outlook.value?.positions];
    if (!flag) return ownMarks.value;
    const isHit = next !== undefined && isOnFlag(flag, [next[flag.robot]]);
    return [...ownMarks.value, ...flagMarks(flag, isHit)];
  });
  return computed(() => {
    const { robots, liars } = scene.picture.value;
    const roleOf = (liar: number) => (crew.value.includes(liar) ? 'crew' : 'asleep');
    return {
      ...scene.picture.value,
      marks: marks.value,
      robots: robots.map((look, robot) => ({
        ...look,
        heard: [],
        isSelected: robot === lure.value?.robot,
      })),
      liars: liars.map((look, liar) => ({
        ...look,
        name: '',
        role: liar > 0 ? roleOf(liar) : undefined,
      })),
    };
  });
}
