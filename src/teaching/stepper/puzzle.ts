import type { Message } from '../../adversary/adversary.js';
import { toHuddles } from '../../geometry/huddles.js';
import type { Scenario } from '../../simulation/scenario.js';
import { thresholdsOf } from './knowledge.js';
import type { Moment } from './moment.js';

export type MessageGoal =
  /** One claim of a liar is accepted, and somewhere its other is a single echo short. */
  | { kind: 'near-miss' }
  /** Two claims of one liar are accepted. */
  | { kind: 'two-claims' }
  /** Just these robots accept a claim. */
  | { kind: 'audience'; robots: number[] }
  | { kind: 'outside-core'; robot: number };

export interface PuzzlePart {
  /** Its messages have been played already, and cannot be taken back. */
  scenario: Scenario;
  goal: MessageGoal;
  /** The kinds of message that the liars may send. Any, if absent. */
  may?: Message['kind'][];
}

export interface MessagePuzzle {
  id: string;
  parts: PuzzlePart[];
}

/** Judged once the first round is over. */
export function isSolved(goal: MessageGoal, { scenario, robots, outcome }: Moment): boolean {
  if (!outcome) return false;
  const lies = robots.map(({ counts }) => counts.filter(({ from }) => from >= robots.length));
  const places = (counts: (typeof lies)[number]) =>
    toHuddles(counts.map(({ value }) => value)).places;
  const accepted = lies.flat().filter(({ isAccepted }) => isAccepted);
  switch (goal.kind) {
    case 'two-claims':
      return places(accepted).length > 1;
    case 'near-miss': {
      const close = lies.flat().filter(({ echoes }) => echoes >= thresholdsOf(scenario).echoes - 1);
      return accepted.length > 0 && places(close).length > 1;
    }
    case 'audience':
      return lies.every(
        (counts, robot) =>
          counts.some(({ isAccepted }) => isAccepted) === goal.robots.includes(robot),
      );
    default:
      return outcome.core !== null && !outcome.core.includes(goal.robot);
  }
}
