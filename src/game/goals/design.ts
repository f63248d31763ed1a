// The two goals in which the player is on the robots' side. A score is 1 less the worst ratio.
import * as z from 'zod';
import { closedObject } from '../../formats/schema.js';
import { worstRatioOf } from '../../frozen/blend/first-pass.js';
import { exposure } from '../../geometry/exposure/exposure.js';
import { convexHull } from '../../geometry/hull.js';
import { isNearHull } from '../../geometry/nearest.js';
import { InputError } from '../../simulation/input-error.js';
import { distanceTolerance } from '../../simulation/tolerance.js';
import { goalWords } from '../../wording/goals.js';
import { formatPercent } from '../../wording/numbers.js';
import { problems } from '../../wording/problems.js';
import type { AnsweringGoal } from './goal-entry.js';
import { problemWithGuesses } from './predict.js';

export const scoreFor = (ratio: number): number => Math.max(0, 1 - ratio);

/** The player reads the ratio, of which less is better. */
const shownAsRatio = {
  formatScore: (score: number) => formatPercent(1 - score),
  formatThreshold: (score: number) => goalWords.under(1 - score),
};

/** Choose one point of a safe area. Its exposure is the worst ratio that it allows. */
export const target: AnsweringGoal<{ kind: 'target' }> = {
  schema: closedObject({ kind: z.literal('target') }),
  misfit: (_, { maxRounds }) => (maxRounds === 1 ? null : goalWords.target.misfit),
  playedBy: 'aiming',
  icon: 'robot',
  title: () => goalWords.target.title,
  ...shownAsRatio,
  problemWith: (_, replay) => problemWithGuesses(replay),
  score(_, [{ positions, radius }], { guesses = [] }) {
    const area = convexHull(positions);
    if (!isNearHull(guesses[0], area, distanceTolerance(positions, radius)))
      throw new InputError(problems.outsideArea);
    return scoreFor(exposure(area, guesses[0]));
  },
};

/** Mix a rule. It is attacked afresh, whatever attack its replay holds. */
export const blend: AnsweringGoal<{ kind: 'blend' }> = {
  schema: closedObject({ kind: z.literal('blend') }),
  misfit: (_, scenario) => (scenario.blend ? null : goalWords.blend.misfit),
  playedBy: 'blending',
  icon: 'sliders',
  title: () => goalWords.blend.title,
  ...shownAsRatio,
  problemWith: (_, replay) => (replay.blend ? null : problems.noBlend),
  score: (_, _rounds, answer) => scoreFor(worstRatioOf(answer.blend!)),
};
