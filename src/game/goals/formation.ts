// Put the robots into a shape. The score is how like it they stand after the last round.
import * as z from 'zod';
import { closedObject } from '../../formats/schema.js';
import { toHuddles } from '../../geometry/huddles.js';
import { goalWords } from '../../wording/goals.js';
import { formatPercent } from '../../wording/numbers.js';
import { planePoint, type LyingGoal } from './goal-entry.js';
import { fitShape } from './shape-fit.js';

const schema = closedObject({ kind: z.literal('formation'), shape: z.array(planePoint).min(1) });
const say = goalWords.formation;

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
  whyMissed: () => say.missed,
  endsOn: 'positions',
  teaches: null,
};
