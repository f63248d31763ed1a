// Chooses which layers of a round the arena draws.
import { isRate } from '../../src/game/goals/goal.js';
import type { Round } from '../../src/simulation/record.js';
import type { Layer } from '../../src/teaching/lessons/layers.js';
import { words } from '../../src/wording/app.js';
import type { Graphic } from '../scene/picture.js';
import { outcomeGraphics } from '../scene/round-graphics.js';
import { layers } from '../state/display.js';
import type { Match } from './match.js';

/** While the robots compute, so many safe areas can be told apart. */
const MOST_AREAS = 3;

/** How much the board leaves out, as `MatchPicture` defines it. */
interface Detail {
  isPlain: boolean;
  isBare: boolean;
  isCalm: boolean;
}

/** The next circle is the score of some levels. The areas show while the robots compute, if few. */
function calmLayers({ phase, spec }: Match, views: number): Layer[] {
  const areas: Layer[] =
    phase.value === 'compute' && views <= MOST_AREAS ? ['areas', 'areaBalls'] : [];
  return isRate(spec.level!.goal) ? [...areas, 'nextBall'] : areas;
}

export function layersOf(
  match: Match,
  { ratio, views }: Round,
  { isPlain, isBare, isCalm }: Detail,
): Layer[] {
  const { level, scenario } = match.spec;
  // At speed, a safe area is one thing too many to read, and a small one looks like the flag.
  if (level?.clock === 'arcade') return ['targets', 'nextBall'];
  // On a level, the areas' balls would suggest the wrong rule.
  const isOtherRule = level !== undefined && scenario.rule !== 'ball-midpoint';
  const hidesBalls = isOtherRule || isBare;
  const wanted = isCalm ? calmLayers(match, views.length) : layers.value;
  // On a plain board the robots' own circle shrinks to the next one.
  const hasShrunk = isPlain && (match.phase.value === 'move' || match.isOver.value);
  const shown = wanted.filter(
    (layer) => !(hidesBalls && layer === 'areaBalls') && !(hasShrunk && layer === 'nextBall'),
  );
  return (ratio ?? 0) >= (level?.wallFrom ?? Infinity) ? [...shown, 'witness'] : shown;
}

/** Only what one step of the wall's argument is about, or null while it is not being explained. */
export function wallGraphics(
  match: Match,
  round: Round,
  step: number | null,
  isPlain: boolean,
): Graphic[] | null {
  if (step === null || !round.witness) return null;
  const shown: Layer[][] = [['areas'], ['areas', 'areaBalls', 'targets'], ['areas', 'witness']];
  const before = match.run.value.rounds[match.shown.value - 1];
  const q: Graphic = {
    kind: 'pin',
    at: round.witness.q,
    tone: 'wall',
    glyph: 'ring',
    size: 40,
    caption: words.wall.point,
  };
  return [...outcomeGraphics(before, round, { layers: shown[step], isPlain }), q];
}
