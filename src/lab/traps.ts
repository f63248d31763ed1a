// Single rounds of real attacks, which can be played again at once against any blend.
import { maxBy } from '../basics/lists.js';
import { book, type Attack } from '../frozen/blend/book.js';
import { MARGIN } from '../frozen/blend/first-pass.js';
import { smallestBall } from '../geometry/smallest-ball.js';
import type { Blend } from '../protocol/blend.js';
import { viewOf, type Round } from '../simulation/record.js';
import { pointIn } from './samples.js';
import { trialOf } from './trial.js';

export interface Trap extends Pick<Attack, 'kind' | 'size'> {
  before: Round;
  after: Round;
  ratio: number;
}

/** The same lies give the same safe areas under any rule, so only the robots' last step is redone. */
export function sprungOn(trap: Trap, blend: Blend): Trap {
  const views = trap.after.views.map((view) => ({
    ...view,
    target: view.target && pointIn(view.area, { rule: 'custom', blend }),
  }));
  const positions = trap.after.positions.map(
    (at, robot) => viewOf({ ...trap.after, views }, robot)?.target ?? at,
  );
  const ball = smallestBall(positions);
  const ratio = ball.radius / trap.before.radius;
  return { ...trap, after: { ...trap.after, ...ball, views, positions, ratio }, ratio };
}

function firstRoundOf(attack: Attack): Trap {
  const scenario = { ...attack.scenario, maxRounds: 1 };
  const { run, ratio } = trialOf({ ...attack, scenario }, { rule: 'ball-midpoint' });
  const [before, after] = run.rounds;
  return { kind: attack.kind, size: attack.size, before, after, ratio };
}

/** The square beats the circle's centre, and a ring of thin slices beats the centre of mass. */
export const firstTraps = (): [Trap, Trap] => [
  firstRoundOf(book().find(({ kind }) => kind === 'corners')!),
  firstRoundOf(book().find(({ kind }) => kind === 'ring')!),
];

/** 0 for a trap that is harder on the circle's centre, and 1 for one that is harder on the centre of mass. */
export const sideOf = (trap: Trap): 0 | 1 =>
  sprungOn(trap, { centroid: 1 }).ratio > sprungOn(trap, { 'ball-midpoint': 1 }).ratio + MARGIN
    ? 1
    : 0;

/** Of traps that do as well as each other, the earliest is kept. */
export const worstOf = (traps: Trap[], blend: Blend): Trap =>
  maxBy(
    traps.map((trap) => sprungOn(trap, blend)),
    ({ ratio }, i) => ratio - MARGIN * i,
  );
