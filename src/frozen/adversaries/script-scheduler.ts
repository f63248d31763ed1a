import type { Network } from '../../adversary/adversary.js';
import { claimsOf, delaysOf, liarsHeardByAll, type Move } from '../../adversary/move.js';
import type { Scheduler } from '../../adversary/scheduler.js';
import type { Situation } from '../../adversary/situation.js';
import { range } from '../../basics/lists.js';
import { distance, type Point } from '../../geometry/point.js';
import { HALT_ROUND, isBracha, type RoundMessage } from '../../protocol/async/messages.js';

/** The order in which a round's messages arrive. "Late" is what is outside the common core. */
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

type Ranking = (from: number, to: number, message: RoundMessage) => number;

/** The n − t or more ids whose values reach every robot in time, and so make the common core. */
function punctualNodes({ setup }: Situation, move: Move, { robots, liars }: Network): Set<number> {
  const delayed = new Set(delaysOf(move).map(({ late }) => late));
  const punctual = new Set(robots.filter((_, robot) => !delayed.has(robot)));
  if (!setup.commonCore) return punctual;
  const quorum = setup.n - setup.t;
  // With too many liars the correct robots are not n − t, and the first claims must reach everyone.
  const speakers = [...new Set(claimsOf(move).map(({ from }) => from))];
  const drafted = speakers.slice(0, Math.max(0, quorum - robots.length));
  for (const liar of [...drafted, ...liarsHeardByAll(move, robots.length)])
    if (punctual.size < quorum) punctual.add(liars[liar]);
  return punctual;
}

function rankingFor(situation: Situation, move: Move, network: Network): Ranking {
  const { setup, positions } = situation;
  const { n, robots, liars } = network;
  const late = [
    ...claimsOf(move).map(({ from, at, to }) => ({ node: liars[from], at, to })),
    ...delaysOf(move).map(({ late: robot, to }) => ({
      node: robots[robot],
      at: positions[robot],
      to,
    })),
  ].map(({ node, at, to }) => ({ node, at, to: to.map((robot) => robots[robot]) }));
  const audiences = new Map<number, Set<number>>();
  for (const { node, to } of late)
    audiences.set(node, new Set([...(audiences.get(node) ?? []), ...to]));
  const punctual = punctualNodes(situation, move, network);
  const isLate = (node: number) => !punctual.has(node);
  const hears = (to: number, node: number) => audiences.get(node)?.has(to) ?? false;
  const at = (stage: number, place = 0) => stage * (n + 1) + place;
  // Each node hears itself first and the others in rotation, so that together they cover all.
  const inTurn = (stage: number, source: number, to: number) => at(stage, (source - to + n) % n);

  const withoutGather = range(setup.commonCore ? 0 : n).map((to) =>
    nearestFirst(
      positions,
      late.filter((sender) => sender.to.includes(to)).map((sender) => sender.at),
    ).map((robot) => robots[robot]),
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
    beginRound(situation, move, network) {
      ranking = rankingFor(situation, move, network);
    },
    rank: (from, to, message) =>
      message.round === HALT_ROUND || !ranking ? STAGE.relays : ranking(from, to, message),
  };
}
