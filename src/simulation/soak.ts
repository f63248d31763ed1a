// Seeded scenarios inside the paper's assumptions, in which no check may ever fail.
import { Random } from '../adversary/random.js';
import { range } from '../basics/lists.js';
import { TRICK_NAMES } from '../frozen/adversaries/forgery.js';
import { SCHEDULER_NAMES } from '../frozen/adversaries/schedulers.js';
import { STRATEGY_NAMES } from '../frozen/adversaries/strategies/index.js';
import { randomLies } from '../frozen/adversaries/strategies/simple.js';
import { scale } from '../geometry/point.js';
import { RULE_NAMES, RULES } from '../protocol/rules.js';
import type { AdversaryOptions } from './adversary-options.js';
import { scripted } from './forecast.js';
import { FORMATIONS, ringOf } from './formations.js';
import {
  NETWORK_NAMES,
  resilienceFactor,
  STOP_NAMES,
  withDefaults,
  type Scenario,
} from './scenario.js';
import { setupFor, situationOf } from './setup.js';
import { Simulation } from './simulation.js';

const MOST_ROUNDS = 48;

function withRandomScript(scenario: Scenario): Scenario {
  const setup = setupFor(scenario);
  const rounds = range(6).map((round) =>
    randomLies(situationOf(scenario, setup, round, scenario.robots)),
  );
  return scripted(scenario, rounds);
}

export function soakScenario(seed: number): Scenario {
  const random = new Random(seed, 0x50a4);
  const strategy = random.pick([...STRATEGY_NAMES, 'fuzz'] as const);
  const network = random.pick(NETWORK_NAMES);
  const dimension = random.pick([1, 2, 2, 3]);
  const attacksSquare =
    (strategy === 'square' || strategy === 'corners') && dimension === 2 && random.chance(0.4);
  const attacksRing =
    (strategy === 'ring' || strategy === 'hexagon') &&
    network === 'sync' &&
    dimension === 2 &&
    random.chance(0.6);
  const few = dimension === 3 ? [1, 1, 2] : [1, 1, 2, 2, 3];
  const t = attacksRing ? (strategy === 'ring' ? 12 : 6) : attacksSquare ? 4 : random.pick(few);
  const byzantine = random.chance(0.8) ? t : random.below(t + 1);
  const least =
    attacksSquare && network === 'async' ? 21 : resilienceFactor(network, dimension) * t + 1;
  const count = least - byzantine + (attacksSquare ? 0 : random.pick([0, 0, 0, 1, 3]));
  const formation = attacksSquare ? FORMATIONS.corners : random.pick(Object.values(FORMATIONS));
  const size = random.pick([1, 1, 1, 1e-9, 1e9, 1e-200, 1e200]);
  const robots = (
    attacksRing ? ringOf(count, 6, random.fraction()) : formation(count, dimension, random)
  ).map((point) => scale(point, size));
  const rules = RULE_NAMES.filter((name) => dimension <= (RULES[name].mostDimensions ?? Infinity));

  const adversary: AdversaryOptions = {
    strategy,
    tricks: TRICK_NAMES.filter(() => random.chance(0.25)),
  };
  if (network === 'async' && random.chance(0.3)) adversary.scheduler = random.pick(SCHEDULER_NAMES);
  const scenario = withDefaults({
    robots,
    byzantine,
    t,
    network,
    rule: random.chance(0.4) ? 'ball-midpoint' : random.pick(rules),
    stop: random.pick(STOP_NAMES),
    // A large ε makes robots halt while they are still apart.
    ...(random.chance(0.3) && { epsilon: size * random.pick([0.3, 0.03, 0.001]) }),
    maxRounds: MOST_ROUNDS,
    seed,
    adversary,
  });
  return strategy === 'script' ? withRandomScript(scenario) : scenario;
}

export interface SoakResult {
  rounds: number;
  /** Over the iterations of BallMidpoint in which every robot still moved. */
  worstRatio: number;
  /** What the scenario covers, as labels to count by. */
  covers: string[];
  failure: { scenario: Scenario; messages: string[] } | null;
}

export function soak(seed: number): SoakResult {
  const scenario = soakScenario(seed);
  const { network, stop, robots, adversary, rule } = scenario;
  const covers = [network, stop, `${robots[0].length}-d`, adversary.strategy, rule];
  try {
    const { rounds, violations } = new Simulation(scenario).finish();
    const bounded = rounds.filter(
      ({ kind, halted }) => rule === 'ball-midpoint' && kind === 'iteration' && halted.length === 0,
    );
    const messages = violations.map(({ message }) => message);
    return {
      rounds: rounds.length - 1,
      worstRatio: Math.max(0, ...bounded.map(({ ratio }) => ratio ?? 0)),
      covers,
      failure: messages.length > 0 ? { scenario, messages } : null,
    };
  } catch (error) {
    return { rounds: 0, worstRatio: 0, covers, failure: { scenario, messages: [String(error)] } };
  }
}
