// What a run will take, so that one which cannot fit is refused before it starts. Sizes are V8's, in bytes.
import { claimsByLiar, claimsOf, type Move } from '../adversary/move.js';
import { STRATEGIES } from '../frozen/adversaries/strategies/index.js';
import { smallestBall } from '../geometry/smallest-ball.js';
import { iterationsFor } from '../protocol/iterations.js';
import { problems } from '../wording/problems.js';
import { InputError } from './input-error.js';
import { LIMITS } from './limits.js';
import type { Round } from './record.js';
import { ruleOf } from './rule-of.js';
import { nodeCount, type Scenario } from './scenario.js';

const SLOT = 10;
const VIEW = 500;
const pointBytes = (dimension: number) => 56 + 8 * dimension;
/** A rule that keeps its promise is out of precision by then, unless the robots close in on the origin. */
const ROUNDS_TO_PRECISION = 64;
/** Below this, nothing comes near the limit in under a thousand rounds. */
const FEWEST_NODES = 12;

export function bytesOf({ positions, move, views }: Round): number {
  const point = pointBytes(positions[0].length);
  let bytes = SLOT * positions.length;
  for (const action of move) bytes += point + SLOT * ('to' in action ? action.to.length : 0);
  for (const { robots, claims, missing, area, safePoints } of views)
    bytes +=
      VIEW +
      point * area.length +
      SLOT * (robots.length + claims.length + missing.length + safePoints.length);
  return bytes;
}

/** Somewhat more than were counted for Gaussian points, with the most dropped. */
function verticesOf(n: number, dimension: number): number {
  if (dimension <= 2) return 2 * Math.sqrt(n);
  return dimension === 3 ? 3 * n : 60 * n;
}

/** Where one liar's echo cannot decide a claim, every liar echoes a set for each view. */
function echoBytes(scenario: Scenario, claims: number, rivals: number, views: number): number {
  const { robots, byzantine, t, network, broken } = scenario;
  if (network === 'async' || broken.includes('echo') || claims === 0) return 0;
  const pairs = byzantine > t ? claims + robots.length : rivals;
  return pairs === 0 ? 0 : byzantine * views * (nodeCount(scenario) + VIEW + 2 * SLOT * pairs);
}

const rivalsIn = (move: Move) =>
  [...claimsByLiar(move).values()].filter((claims) => claims.length > 1).length;

function plannedRounds(scenario: Scenario): number {
  const { robots, epsilon, maxRounds = LIMITS.rounds, broken, adversary } = scenario;
  const [rule, { radius }, dimension] = [ruleOf(scenario), smallestBall(robots), robots[0].length];
  const known = { rule, epsilon: epsilon ?? radius / 1e6, n: nodeCount(scenario), dimension };
  return Math.min(
    maxRounds,
    iterationsFor(radius, known),
    rule.contraction && broken.length === 0 ? ROUNDS_TO_PRECISION * dimension : Infinity,
    adversary.rounds ? adversary.rounds.length + 1 : Infinity,
  );
}

export function assertFitsInMemory(scenario: Scenario): void {
  const { robots, byzantine, network, adversary } = scenario;
  const [n, dimension] = [nodeCount(scenario), robots[0].length];
  if (n < FEWEST_NODES) return;
  const { randomClaims = 0 } = STRATEGIES[adversary.strategy];
  const most = (count: (move: Move) => number) =>
    (adversary.rounds ?? []).reduce((largest, move) => Math.max(largest, count(move)), 0);
  // Each claim can split every view in two, and other strategies make a handful of views.
  const claims =
    adversary.strategy === 'silent'
      ? 0
      : adversary.rounds
        ? most((move) => claimsOf(move).length)
        : randomClaims * byzantine || 3;
  const told = adversary.rounds
    ? most((move) => claimsOf(move).reduce((sum, { to }) => sum + to.length, 1))
    : Infinity;
  const views = Math.min(
    robots.length,
    network === 'async' ? Infinity : Math.min(told, 1 << Math.min(claims, 30)),
  );

  const rivals = randomClaims > 1 ? byzantine : most(rivalsIn);
  if (echoBytes(scenario, claims, rivals, views) > LIMITS.roundBytes)
    throw new InputError(problems.tooManyEchoes(byzantine, robots.length));

  const hasAreas = ruleOf(scenario).reads === 'area';
  const area = hasAreas ? pointBytes(dimension) * verticesOf(n, dimension) : 0;
  const each =
    views * (VIEW + area + (SLOT * byzantine) / 2) + (SLOT * robots.length * (2 + claims)) / 2;
  const [rounds, fitting] = [plannedRounds(scenario), Math.floor(LIMITS.recordBytes / each)];
  // A script's rounds differ too much for this, and are left to the count that is kept as they are played.
  if (rounds > fitting && !(adversary.rounds && dimension <= 2))
    throw new InputError(problems.tooMuchMemory(fitting));
}
