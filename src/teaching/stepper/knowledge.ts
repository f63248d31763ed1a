// What one robot has counted so far, read off the protocol's own tallies.
import type { Message } from '../../adversary/adversary.js';
import { samePoint } from '../../geometry/point.js';
import { echoQuorum } from '../../protocol/async/bracha.js';
import type { Exchange } from '../../protocol/async/exchange.js';
import type { Pair } from '../../protocol/pairs.js';
import { parseSyncMessage } from '../../protocol/parse-message.js';
import { lettersOf, signed } from '../../protocol/sync/messages.js';
import { Tally } from '../../protocol/sync/tally.js';
import type { Flight } from '../../simulation/message-player.js';
import { nodeCount, type Scenario } from '../../simulation/scenario.js';

/** For one value that is said to be one node's. */
export interface Count extends Pair {
  echoes: number;
  readies: number;
  isAccepted: boolean;
}

export interface GatherSet {
  /** How many sets of this kind the robot has accepted. */
  accepted: number;
  /** Its own, once it has sent one. */
  own: readonly Pair[] | null;
}

export interface Knowledge {
  counts: Count[];
  /** Asynchronous only. */
  sets: Record<'S' | 'T', GatherSet> | null;
  view: readonly Pair[] | null;
}

/** How many of each a robot waits for. */
export function thresholdsOf(scenario: Scenario) {
  const { t, network } = scenario;
  const n = nodeCount(scenario);
  const echoes = network === 'sync' ? n - t : echoQuorum({ n, t });
  return { echoes, amplify: t + 1, readies: 2 * t + 1, values: n - t };
}

const isSame = (a: Pair) => (b: Pair) => a.from === b.from && samePoint(a.value, b.value);

export function syncKnowledge(
  scenario: Scenario,
  flights: readonly Flight[],
  robot: number,
  step: Message['kind'] | null,
): Knowledge {
  // A robot reads only those letters of a step that are of the step's kind.
  const echoesBegin = flights.find(
    ({ from, to, message }) => from === to && message.kind === 'echo',
  );
  const inbox = flights
    .filter(({ to, arrivedAt }) => to === robot && arrivedAt !== null)
    .filter(
      ({ serial, message }) =>
        (message.kind === 'send') === serial < (echoesBegin?.serial ?? Infinity),
    )
    .toSorted((a, b) => a.from - b.from || a.arrivedAt! - b.arrivedAt!)
    .flatMap(({ from, message }) => {
      const parsed = parseSyncMessage(message);
      return parsed ? signed(parsed, from) : [];
    });
  const tally = new Tally({ n: nodeCount(scenario), dimension: scenario.robots[0].length });
  const [sent, echoes] = [lettersOf(inbox, 'send'), lettersOf(inbox, 'echo')];
  const accepted: readonly Pair[] = scenario.broken.includes('echo')
    ? sent
    : tally.supported(echoes, thresholdsOf(scenario).echoes);
  const votes = tally.votesIn(echoes);
  const unechoed = sent.filter((pair) => !votes.some((vote) => isSame(pair)(vote.pair)));
  const counts = [...votes, ...unechoed.map((pair) => ({ pair, count: 0 }))].map(
    ({ pair: { from, value }, count }) => ({
      from,
      value,
      echoes: count,
      readies: 0,
      isAccepted: accepted.some(isSame({ from, value })),
    }),
  );
  return { counts, sets: null, view: step === null ? accepted : null };
}

export function asyncKnowledge(
  exchange: Exchange,
  flights: readonly Flight[],
  robot: number,
): Knowledge {
  const { receivedPairs: received, votes } = exchange;
  const setOf = (kind: 'S' | 'T'): GatherSet => {
    const own = flights.find(({ from, message }) => from === robot && message.kind === kind);
    return {
      accepted: exchange.acceptedSets(kind),
      own: own && 'pairs' in own.message ? own.message.pairs : null,
    };
  };
  const believed = received.filter((pair) => !votes.some(isSame(pair)));
  return {
    counts: [...votes, ...believed].map((count) =>
      Object.assign({ echoes: 0, readies: 0, isAccepted: received.some(isSame(count)) }, count),
    ),
    sets: { S: setOf('S'), T: setOf('T') },
    view: exchange.gathered?.view ?? null,
  };
}
