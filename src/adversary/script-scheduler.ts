import { distance, range, type Point } from '../geometry/point.js';
import { HALT_ROUND, isBracha, type AsyncMessage } from '../protocol/async/messages.js';
import { claimsOf, delaysOf, type Move } from './move.js';
import type { Scheduler } from './schedulers.js';
import type { Situation } from './situation.js';

/** The order in which a round's messages arrive. "Late" are the claims and the delayed robots. */
const STAGE = {
  relays: 0,
  punctualValues: 1,
  punctualSets: 2,
  // By now every punctual robot's T set is on its way, and holds nothing late.
  lateValues: 3,
  lateSets: 4,
  lateFinalToAudience: 5,
  punctualFinal: 6,
  rest: 7,
};

/**
 * Where Gather is broken a robot stops at n − t values, so each late one that it hears displaces
 * another. The scheduler gives up those that are farthest from what it made the robot hear.
 */
export function nearestFirst(values: readonly Point[], heard: readonly Point[]): number[] {
  const gaps = values.map((value) => heard.reduce((sum, other) => sum + distance(value, other), 0));
  return range(values.length).toSorted((a, b) => gaps[a] - gaps[b]);
}

type Ranking = (from: number, to: number, message: AsyncMessage) => number;

function rankingFor({ setup, positions }: Situation, move: Move): Ranking {
  const { n } = setup;
  const late = [
    ...claimsOf(move).map(({ from, at, to }) => ({ node: positions.length + from, at, to })),
    ...delaysOf(move).map(({ late: node, to }) => ({ node, at: positions[node], to })),
  ];
  const audiences = new Map<number, Set<number>>();
  for (const { node, to } of late)
    audiences.set(node, new Set([...(audiences.get(node) ?? []), ...to]));
  // With too many liars the correct robots are not n − t, and the first claims have to reach everyone.
  const shortfall = Math.max(0, n - setup.t - positions.length);
  const padding = new Set(setup.commonCore ? [...audiences.keys()].slice(0, shortfall) : []);
  const isLate = (node: number) =>
    (node >= positions.length || audiences.has(node)) && !padding.has(node);
  const hears = (to: number, node: number) => audiences.get(node)?.has(to) ?? false;
  const at = (stage: number, place = 0) => stage * (n + 1) + place;
  // Each node hears itself first and the others in rotation, so that together they cover all.
  const inTurn = (stage: number, source: number, to: number) => at(stage, (source - to + n) % n);

  const withoutGather = range(setup.commonCore ? 0 : n).map((to) =>
    nearestFirst(
      positions,
      late.filter((sender) => sender.to.includes(to)).map((sender) => sender.at),
    ),
  );
  const rankValue = (origin: number, to: number) => {
    if (!setup.commonCore) {
      if (isLate(origin)) return hears(to, origin) ? at(STAGE.punctualValues) : at(STAGE.rest);
      return at(STAGE.punctualValues, 1 + withoutGather[to].indexOf(origin));
    }
    if (isLate(origin) && origin !== to) return at(STAGE.lateValues, origin);
    return inTurn(STAGE.punctualValues, origin, to);
  };
  const rankFinal = (source: number, to: number) => {
    if (!isLate(source)) return inTurn(STAGE.punctualFinal, source, to);
    return at(hears(to, source) ? STAGE.lateFinalToAudience : STAGE.rest);
  };

  const delivering = setup.echo ? 'ready' : 'init';
  return (from, to, message) => {
    if (isBracha(message)) {
      if (message.kind !== delivering) return at(STAGE.relays);
      return (message.content.topic === 'value' ? rankValue : rankFinal)(message.origin, to);
    }
    if (message.kind === 'T') return rankFinal(from, to);
    return isLate(from) && from !== to ? at(STAGE.lateSets) : inTurn(STAGE.punctualSets, from, to);
  };
}

/** Orders real messages so that each robot's view is the punctual robots and what it is sent. */
export function scriptScheduler(): Scheduler {
  let ranking: Ranking | undefined;
  return {
    keepsRoundsApart: true,
    beginRound(situation, move) {
      ranking = rankingFor(situation, move);
    },
    rank: (from, to, message) =>
      message.round === HALT_ROUND || !ranking ? STAGE.relays : ranking(from, to, message),
  };
}
