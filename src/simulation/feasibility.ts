import { delaysOf, liarsHeardByAll, type Move } from '../adversary/move.js';
import { range } from '../basics/lists.js';
import { problems } from '../wording/problems.js';
import { InputError } from './input-error.js';
import { mostNodes } from './limits.js';
import { assertFitsInMemory } from './memory.js';
import { ruleOf } from './rule-of.js';
import { nodeCount, resilienceFactor, type Scenario } from './scenario.js';

function resilienceProblem(scenario: Scenario): string | null {
  const { robots, byzantine, t, network } = scenario;
  const n = nodeCount(scenario);
  const factor = resilienceFactor(network, robots[0].length);
  if (byzantine > t)
    return problems.moreLiarsThanTolerated(byzantine, t, factor * byzantine + 1 - byzantine);
  if (n > factor * t) return null;
  const mostTolerated = Math.ceil(n / factor) - 1;
  const alsoLiars = mostTolerated < byzantine;
  const most = alsoLiars ? Math.ceil(robots.length / (factor - 1)) - 1 : mostTolerated;
  return problems.tooFewRobots({
    n,
    t,
    factor,
    network,
    needed: factor * t + 1 - byzantine,
    most,
    alsoLiars,
  });
}

export const lacksResilience = (scenario: Scenario): boolean =>
  resilienceProblem(scenario) !== null;

/** How many correct robots a move can make late, and still leave n − t values that reach everyone. */
export function roomForDelays({ robots, byzantine, t, broken }: Scenario, move: Move): number {
  if (broken.includes('common-core')) return Infinity;
  return Math.max(0, t - byzantine + liarsHeardByAll(move, robots.length).length);
}

/** Throws unless the move can be carried out. `key` says where it stands in the file. */
function assertLegalMove(scenario: Scenario, move: Move, key: string): void {
  const { robots, byzantine, network, broken } = scenario;
  const dimension = robots[0].length;
  move.forEach((action, index) => {
    const refuse = (cause: string, assumption?: InputError['assumption']): never => {
      throw new InputError(problems.atKey(`${key}[${index}]`, cause), assumption);
    };
    const named = [
      ...('to' in action ? action.to : [action.shoved]),
      ...('late' in action ? [action.late] : []),
    ];
    const unknown = named.find((robot) => robot >= robots.length);
    if (unknown !== undefined) refuse(problems.noSuchRobot(unknown, robots.length));
    if ('from' in action && action.from >= byzantine)
      refuse(problems.noSuchLiar(action.from, byzantine));
    if ('at' in action && action.at.length !== dimension)
      refuse(problems.wrongDimension(action.at.length, dimension));
    if ('late' in action && network !== 'async') refuse(problems.delayNeedsAsync);
    if ('shoved' in action && !broken.includes('arrival'))
      refuse(problems.shoveNeedsArrival, 'arrival');
  });
  const delayed = new Set(delaysOf(move).map(({ late }) => late)).size;
  const room = roomForDelays(scenario, move);
  if (delayed > room) {
    const cause = problems.tooManyDelays(delayed, room, nodeCount(scenario) - scenario.t);
    throw new InputError(problems.atKey(key, cause), 'common-core');
  }
}

/** Throws, with what would work, unless the scenario can be run. */
export function assertFeasible(scenario: Scenario): void {
  const { robots, names, t, network, broken, adversary } = scenario;
  const refuse = (key: string, cause: string): never => {
    throw new InputError(problems.atKey(key, cause));
  };
  const dimension = robots[0].length;
  const odd = robots.findIndex((robot) => robot.length !== dimension);
  if (odd >= 0) refuse(`robots[${odd}]`, problems.wrongDimension(robots[odd].length, dimension));
  if (names && names.length !== robots.length)
    refuse('names', problems.nameCount(names.length, robots.length));
  const { mostDimensions = Infinity } = ruleOf(scenario);
  if (dimension > mostDimensions)
    refuse('rule', problems.ruleDimension(scenario.rule, mostDimensions, dimension));
  const n = nodeCount(scenario);
  if (n > mostNodes(scenario))
    throw new InputError(problems.tooManyNodes(n, mostNodes(scenario), dimension));

  const resilience = resilienceProblem(scenario);
  if (resilience && !broken.includes('resilience')) throw new InputError(resilience, 'resilience');
  if (t >= n) refuse('t', problems.toleratesAll(t, n));
  if (network === 'sync') {
    if (broken.includes('common-core')) refuse('broken', problems.coreNeedsAsync);
    if (adversary.scheduler || adversary.starved) refuse('adversary', problems.schedulerNeedsAsync);
  } else if (broken.includes('arrival')) refuse('broken', problems.arrivalNeedsSync);

  const unknown = adversary.starved?.find((robot) => robot >= robots.length);
  if (unknown !== undefined)
    refuse('adversary.starved', problems.noSuchRobot(unknown, robots.length));
  const { messages, strategy, ...others } = adversary;
  if (messages && (strategy !== 'script' || Object.values(others).some(Boolean)))
    refuse('adversary.messages', problems.messagesStandAlone);
  messages?.forEach((instruction, index) => {
    if (!('send' in instruction)) return;
    const [key, stranger] = [`adversary.messages[${index}]`, instruction.to.find((id) => id >= n)];
    if (instruction.from < robots.length || instruction.from >= n)
      refuse(key, problems.notALiar(instruction.from, range(n).slice(robots.length)));
    if (stranger !== undefined) refuse(key, problems.noSuchRobot(stranger, robots.length));
    if ('round' in instruction.send !== (network === 'async')) refuse(key, problems.otherNetwork);
  });
  if (adversary.rounds && adversary.strategy !== 'script')
    refuse('adversary.rounds', problems.roundsNeedScript);
  adversary.rounds?.forEach((move, round) =>
    assertLegalMove(scenario, move, `adversary.rounds[${round}]`),
  );
  assertFitsInMemory(scenario);
}
