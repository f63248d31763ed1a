// What to tell the player about the target or the blend as it is now.
import { scoreFor } from '../../../src/game/goals/design.js';
import { starsFor, type Level } from '../../../src/game/levels/level.js';
import type { Point } from '../../../src/geometry/point.js';
import { worldsFor, type Dilemma } from '../../../src/lab/worlds.js';
import { partsOf, type Blend } from '../../../src/protocol/blend.js';
import { words } from '../../../src/wording/app.js';
import { levelText } from '../../../src/wording/stories.js';
import { onMirrorLine } from './easing.js';
import { SIDES } from './sketch.js';

const say = words.worlds;
/** Ratios that are closer than this count as level. */
const LEVEL = 0.002;
/** A target is off the mirror line if moving onto it would gain this much. */
const WORTH_CENTRING = 0.01;

type Rated = readonly { ratio: number }[];

export const worstRatio = (worlds: Rated): number => Math.max(...worlds.map(({ ratio }) => ratio));

export const worseOf = ([a, b]: Rated): 0 | 1 | null =>
  Math.abs(a.ratio - b.ratio) < LEVEL ? null : a.ratio > b.ratio ? 0 : 1;

const isWon = (level: Level, worlds: Rated) => starsFor(level, scoreFor(worstRatio(worlds))) === 3;

export function readingOf(level: Level, worlds: Rated): string {
  const worse = worseOf(worlds);
  if (worse !== null) return say.worse(SIDES[worse].letter);
  return isWon(level, worlds) ? say.level : say.bothHigh;
}

/** A design level's three hints are for when A is worse, when B is worse, and when the trouble is neither. */
const hintFor = ({ id }: Level, worse: 0 | 1 | null) => levelText(id).hints[worse ?? 2];

export function targetHint(level: Level, dilemma: Dilemma, target: Point): string {
  const worlds = worldsFor(dilemma, target);
  if (isWon(level, worlds)) return words.target.ready;
  // Off the mirror line, the worse world may be worse only for that, and would point the wrong way.
  const centred = worldsFor(dilemma, onMirrorLine(dilemma, target));
  const isAside =
    isWon(level, centred) ||
    worseOf(centred) !== worseOf(worlds) ||
    worstRatio(worlds) - worstRatio(centred) > WORTH_CENTRING;
  return hintFor(level, isAside ? null : worseOf(worlds));
}

/** The hints about A and B weigh the first two ingredients against each other, so they need no others. */
export function blendHint(level: Level, worlds: Rated, blend: Blend): string {
  if (isWon(level, worlds)) return words.blend.ready;
  const hasOthers = partsOf({ ...blend, 'ball-midpoint': 0, centroid: 0 }).length > 0;
  return hintFor(level, hasOthers ? null : worseOf(worlds));
}
