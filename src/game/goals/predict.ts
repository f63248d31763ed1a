// Say where the robots will go. A guess scores 1 if it is exact and 0 a radius away, and the mean counts.
import * as z from 'zod';
import type { Move } from '../../adversary/move.js';
import { parseMoves } from '../../formats/scenario-schema.js';
import { closedObject } from '../../formats/schema.js';
import { isNearHull } from '../../geometry/nearest.js';
import type { Point } from '../../geometry/point.js';
import { viewOf, type Round } from '../../simulation/record.js';
import type { Scenario } from '../../simulation/scenario.js';
import { goalWords } from '../../wording/goals.js';
import { formatPercent } from '../../wording/numbers.js';
import { problems } from '../../wording/problems.js';
import { nearness, type AnsweringGoal } from './goal-entry.js';

/** The liars' move is given, and the player says where a robot goes, or where all areas meet. */
export interface Question {
  move: Move;
  about: number | 'shared-point';
}

const question: z.ZodType<Question> = closedObject({
  move: z.array(z.unknown()).transform((move) => parseMoves([move], [])[0]),
  about: z.union([z.int(), z.literal('shared-point')]),
});

const schema = closedObject({
  kind: z.literal('predict'),
  /** One for each round. */
  questions: z.array(question),
  /** The player first builds the safe area, by leaving out each position in turn. */
  buildsArea: z.boolean().default(false),
});

/** In radii of the proof's ball: a guess that is this near a safe area counts as in it. */
const STEADY_HAND = 0.03;

/** Safe areas may share more than one point, and then a guess of any is its own answer. */
export function answerTo({ about }: Question, round: Round, guess?: Point): Point {
  if (about !== 'shared-point') return viewOf(round, about)!.target!;
  const { q, radius } = round.witness!;
  const isShared =
    guess && round.views.every(({ area }) => isNearHull(guess, area, STEADY_HAND * radius));
  return isShared ? guess : q;
}

/** Null if the replay has just one point of the plane for each round. */
export function problemWithGuesses({ guesses = [], maxRounds = 0 }: Scenario): string | null {
  const count = guesses.filter(({ length }) => length === 2).length;
  return count === maxRounds && guesses.length === count
    ? null
    : problems.guessCount(count, maxRounds);
}

export const predict: AnsweringGoal<z.output<typeof schema>> = {
  schema,
  misfit: ({ questions }, { robots, maxRounds }) =>
    questions.length === maxRounds &&
    questions.every(({ about }) => about === 'shared-point' || about in robots)
      ? null
      : goalWords.predict.misfit,
  playedBy: 'predicting',
  icon: 'eye',
  title: () => goalWords.predict.title,
  formatScore: formatPercent,
  formatThreshold: formatPercent,
  problemWith: ({ questions }, replay) =>
    JSON.stringify(replay.adversary.rounds) === JSON.stringify(questions.map(({ move }) => move))
      ? problemWithGuesses(replay)
      : problems.notTheQuestions,
  score({ questions }, rounds, { guesses = [] }) {
    const shares = rounds
      .slice(1)
      .map((round, i) =>
        nearness(guesses[i], answerTo(questions[i], round, guesses[i]), rounds[i].radius),
      );
    return shares.reduce((sum, share) => sum + share / shares.length, 0);
  },
};
