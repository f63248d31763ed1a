import { Random } from '../adversary/random.js';
import type { Situation } from '../adversary/situation.js';
import type { Point } from '../geometry/point.js';
import { smallestBall } from '../geometry/smallest-ball.js';
import { AreaCache } from '../protocol/area-cache.js';
import { iterationsFor } from '../protocol/iterations.js';
import type { Rule } from '../protocol/rules.js';
import type { Setup } from '../protocol/setup.js';
import { Tally } from '../protocol/sync/tally.js';
import { ruleOf } from './rule-of.js';
import { nodeCount, type Scenario } from './scenario.js';

export function setupFor(scenario: Scenario, rule: Rule = ruleOf(scenario)): Setup {
  const { radius } = smallestBall(scenario.robots);
  const known = {
    n: nodeCount(scenario),
    t: scenario.t,
    dimension: scenario.robots[0].length,
    rule,
    epsilon: scenario.epsilon ?? radius / 1e6,
  };
  return {
    ...known,
    iterations: scenario.stop === 'estimate' ? null : iterationsFor(radius, known),
    echo: !scenario.broken.includes('echo'),
    commonCore: !scenario.broken.includes('common-core'),
    roundsBefore: 0,
    areas: new AreaCache(),
    tally: new Tally(known),
  };
}

export function situationOf(
  scenario: Scenario,
  setup: Setup,
  round: number,
  positions: readonly Point[],
): Situation {
  return {
    setup,
    network: scenario.network,
    round,
    positions,
    ball: smallestBall(positions),
    liars: scenario.byzantine,
    random: new Random(scenario.seed, setup.roundsBefore + round),
  };
}
