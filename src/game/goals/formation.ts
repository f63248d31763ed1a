// Put the robots into a shape. The score is how like it they stand after the last round.
import * as z from 'zod';
import { maxBy } from '../../basics/lists.js';
import { closedObject } from '../../formats/schema.js';
import { toHuddles } from '../../geometry/huddles.js';
import { distance } from '../../geometry/point.js';
import { shapeAdvice } from '../../wording/advice.js';
import { goalWords } from '../../wording/goals.js';
import { formatPercent } from '../../wording/numbers.js';
import type { Advice } from './advice.js';
import { planePoint, type LyingGoal } from './goal-entry.js';
import { huddleSizes, nameRobots, robotsOn } from './naming.js';
import { fitShape } from './shape-fit.js';

const schema = closedObject({ kind: z.literal('formation'), shape: z.array(planePoint).min(1) });
const say = goalWords.formation;

const advice: Advice<z.output<typeof schema>> = {
  ceiling: () => null,
  critique({ shape }, { history, next }) {
    const [planned, wanted] = [huddleSizes(next.positions), huddleSizes(shape)];
    if (String(planned) !== String(wanted)) return shapeAdvice.wrongSeating(planned, wanted);
    const { outline } = fitShape(shape, next.positions);
    const worst = maxBy(next.positions, (robot) =>
      Math.min(...outline.map((place) => distance(place, robot))),
    );
    return shapeAdvice.worst(nameRobots(history.at(-1)!, robotsOn(next, worst)));
  },
  nudge: ({ shape }) => shapeAdvice.aim(huddleSizes(shape).length),
  review: ({ shape }, { next }) =>
    shapeAdvice.seats(huddleSizes(next.positions), fitShape(shape, next.positions).likeness),
};

export const formation: LyingGoal<z.output<typeof schema>> = {
  schema,
  misfit: ({ shape }, { robots }) => (shape.length === robots.length ? null : say.misfit),
  playedBy: 'lying',
  icon: 'shapes',
  title: () => say.title,
  formatScore: formatPercent,
  formatThreshold: formatPercent,
  score: ({ shape }, history) => fitShape(shape, history.at(-1)!.positions).likeness,
  bestScore: () => 1,
  // Robots on several places leave more to build with.
  promise: (_, { places, roundsLeft, likeness = 0 }) =>
    likeness + (roundsLeft > 0 ? 0.1 * Math.min(4, toHuddles(places).places.length) : 0),
  sights({ shape }, { history, next, roundsLeft }) {
    const final = roundsLeft === 0 ? history.at(-1)!.positions : roundsLeft === 1 && next;
    const places = final ? fitShape(shape, final).outline : [];
    return places.length > 0 ? [{ kind: 'outline', places }] : [];
  },
  places: () => [],
  shape: ({ shape }) => shape,
  needsSpread: true,
  loss: null,
  advice,
  whyMissed: () => say.missed,
  endsOn: 'positions',
  teaches: null,
};
