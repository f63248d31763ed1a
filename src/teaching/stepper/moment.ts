// A run stopped between two messages. It is played afresh each time, which is what rewinding is.
import type { Message } from '../../adversary/adversary.js';
import { TICK, type Instruction } from '../../adversary/message-script.js';
import type { Point } from '../../geometry/point.js';
import { AsyncRobot } from '../../protocol/async/algorithm-4.js';
import type { Exchange } from '../../protocol/async/exchange.js';
import { InputError } from '../../simulation/input-error.js';
import { LIMITS } from '../../simulation/limits.js';
import { MessagePlayer, type Flight } from '../../simulation/message-player.js';
import type { Round, Violation } from '../../simulation/record.js';
import { ruleOf } from '../../simulation/rule-of.js';
import { nodeCount, type Scenario } from '../../simulation/scenario.js';
import { Simulation } from '../../simulation/simulation.js';
import { problems } from '../../wording/problems.js';
import { asyncKnowledge, syncKnowledge, type Knowledge } from './knowledge.js';

export interface Moment {
  scenario: Scenario;
  /** From 1, and where the robots began it. */
  round: number;
  start: Round;
  step: Message['kind'] | null;
  flights: Flight[];
  queue: Flight[];
  time: number;
  robots: Knowledge[];
  /** Once the round is over. */
  outcome: Round | null;
  violations: Violation[];
  hasEnded: boolean;
}

/** Throws unless the stepper can show all of a scenario's messages. */
export function assertSteppable(scenario: Scenario): void {
  const n = nodeCount(scenario);
  if (n > LIMITS.nodesStepped) throw new InputError(problems.tooManyToStep(n, LIMITS.nodesStepped));
  const { stop, ruleSource, broken } = scenario;
  const isPlain = stop === 'known-radius' && ruleSource === undefined;
  if (!isPlain || ruleOf(scenario).reads === 'reports') throw new InputError(problems.notSteppable);
  if (broken.includes('arrival') || new Simulation(scenario).ending)
    throw new InputError(problems.nothingToStep);
}

export const withMessages = (scenario: Scenario, messages: Instruction[]): Scenario => ({
  ...scenario,
  adversary: { strategy: 'script', messages },
});

const PAUSE = new Error('The script has run out.');

export function momentAfter(scenario: Scenario, instructions: readonly Instruction[]): Moment {
  // A robot forgets a round that is over, and its last tallies are still to be shown.
  let exchanges: (Exchange | undefined)[] = [];
  const player = new MessagePlayer(
    instructions,
    () => {
      throw PAUSE;
    },
    () => {
      exchanges = simulation.robots.map((robot) =>
        robot instanceof AsyncRobot ? robot.rounds.peek(simulation.rounds.length) : undefined,
      );
    },
  );
  const simulation: Simulation = new Simulation(scenario, { adversary: player });
  try {
    simulation.finish();
  } catch (error) {
    if (error !== PAUSE) throw error;
  }
  const { flights, queue, step, time } = player;
  const isOver = step === null && queue.length === 0;
  const round = simulation.rounds.length - (isOver ? 1 : 0);
  return {
    scenario,
    round,
    start: simulation.rounds[round - 1],
    step,
    flights,
    queue,
    time,
    robots: scenario.robots.map((_, robot) =>
      scenario.network === 'sync'
        ? syncKnowledge(scenario, flights, robot, step)
        : asyncKnowledge(exchanges[robot]!, flights, robot),
    ),
    outcome: isOver ? simulation.latest : null,
    violations: simulation.violations.filter((violation) => violation.round === round),
    hasEnded: simulation.ending !== null,
  };
}

/** What happens if nobody steps in. Null at the end, or when only held messages are left. */
export function nextInstruction({ queue, step, outcome, hasEnded }: Moment): Instruction | null {
  const oldest = queue.find(({ isHeld }) => !isHeld);
  if (oldest) return { deliver: { serial: oldest.serial } };
  return step !== null || (outcome && !hasEnded) ? TICK : null;
}

/** The values that a message carries, each with the node that it is said to be from. */
export function carriedBy(from: number, message: Message): { from: number; value: Point }[] {
  if ('pairs' in message) return [...message.pairs];
  if (message.kind === 'send') return [{ from, value: message.value }];
  return 'content' in message && 'value' in message.content
    ? [{ from: message.origin, value: message.content.value }]
    : [];
}
