import type { Broadcast, MessageAdversary, Network } from '../../adversary/adversary.js';
import { claimsByLiar, shareOut, type Move } from '../../adversary/move.js';
import type { Planner, Situation } from '../../adversary/situation.js';
import { range } from '../../basics/lists.js';
import type { Pair } from '../../protocol/pairs.js';
import { hasReports } from '../../protocol/setup.js';
import type { SetMessage } from '../../protocol/sync/messages.js';
import { falseSet, paddedSet, type Trick } from './forgery.js';

/** A claim, with the ids that are to accept it, that are sent it, and that back it up. */
interface Route {
  pair: Pair;
  audience: number[];
  sentTo: number[];
  backers: number[];
}

/**
 * A lone claim goes to n − t − 1 robots, one echo short of acceptance, so that the liar's own echo
 * decides who accepts it. Rival claims of one liar share out the robots and get every liar's echo.
 */
function routesOf({ setup }: Situation, move: Move, { robots, liars }: Network): Route[] {
  const quorum = setup.n - setup.t;
  const idsOf = (indices: number[]) => indices.map((robot) => robots[robot]);
  return [...claimsByLiar(move)].flatMap(([liar, claims]) => {
    const wanted = claims.length === 1 ? quorum - 1 : quorum - liars.length;
    const shares = setup.echo
      ? shareOut(claims, robots.length, wanted)
      : claims.map(({ to }) => to);
    return claims.map((claim, i) => ({
      pair: { from: liars[liar], value: claim.at },
      audience: idsOf(claim.to),
      sentTo: idsOf(shares[i]),
      backers: range(Math.min(liars.length, quorum - shares[i].length)).map(
        (offset) => liars[(liar + offset) % liars.length],
      ),
    }));
  });
}

interface SharedSet {
  pairs: Pair[];
  recipients: number;
}

/** Collects pairs into one set from each liar to each robot, since a second would be ignored. */
class SetMail {
  /** Robots share a set for as long as they are sent the same. */
  private readonly sets = new Map<number, (SharedSet | undefined)[]>();

  constructor(private readonly network: Network) {}

  add(from: number, recipients: readonly number[], pairs: readonly Pair[]): void {
    const sets = this.sets.get(from) ?? Array<SharedSet | undefined>(this.network.n);
    this.sets.set(from, sets);
    for (const [set, group] of groupsOf(sets, recipients)) {
      if (set?.recipients === group.length) {
        for (const pair of pairs) set.pairs.push(pair);
        continue;
      }
      const split = { pairs: [...(set?.pairs ?? []), ...pairs], recipients: group.length };
      if (set) set.recipients -= group.length;
      for (const to of group) sets[to] = split;
    }
  }

  send(kind: SetMessage['kind']): void {
    for (const [from, sets] of this.sets)
      for (const [set, to] of groupsOf(sets, range(this.network.n)))
        if (set) this.network.send(from, { kind, pairs: set.pairs }, to);
  }
}

function groupsOf(sets: readonly (SharedSet | undefined)[], ids: readonly number[]) {
  const groups = new Map<SharedSet | undefined, number[]>();
  for (const id of ids) if (!groups.get(sets[id])?.push(id)) groups.set(sets[id], [id]);
  return groups;
}

/** The liars' turn in each step of one round. They have seen what the correct robots send in it. */
function liarsOf(situation: Situation, move: Move, tricks: readonly Trick[], network: Network) {
  const { setup, round } = situation;
  const { robots, liars } = network;
  const routes = routesOf(situation, move, network);
  // With too many liars, even the correct values need the liars' echoes.
  const backsCorrect = robots.length < setup.n - setup.t && routes.length > 0;
  let correct: Pair[] = [];

  const send = (broadcasts: readonly Broadcast[]) => {
    correct = broadcasts.flatMap(({ from, message }) =>
      message.kind === 'send' ? { from, value: message.value } : [],
    );
    const halt = tricks.includes('halt-early');
    for (const { pair, sentTo } of routes)
      network.send(pair.from, { kind: 'send', value: pair.value, halt }, sentTo);
    if (halt) for (const from of liars) network.send(from, { kind: 'send', value: [], halt });
  };

  const back = (kind: 'echo' | 'announce') => {
    const mail = new SetMail(network);
    if (backsCorrect) for (const from of liars) mail.add(from, robots, correct);
    for (const { pair, audience, backers } of routes) {
      // Before reports, t robots are made to announce the claim: again one short.
      const isEarly = kind === 'echo' && hasReports(setup, round);
      const recipients = isEarly ? robots.slice(0, setup.t) : audience;
      for (const from of backers) mail.add(from, recipients, [pair]);
    }
    mail.send(kind);
  };

  const reportOf = (from: number, robot: number): Pair[] | undefined => {
    if (tricks.includes('false-sets') && (robot % 2 === 0 || !tricks.includes('inflate')))
      return falseSet(situation, liars, correct);
    if (tricks.includes('inflate') || backsCorrect) return paddedSet(situation, liars, correct);
    const own = routes.find(({ pair }) => pair.from === from);
    return own?.audience.includes(robots[robot]) ? [...correct, own.pair] : undefined;
  };

  const report = () => {
    for (const from of liars) {
      robots.forEach((to, robot) => {
        const pairs = reportOf(from, robot);
        if (pairs) network.send(from, { kind: 'report', pairs }, [to]);
      });
    }
  };

  return (broadcasts: readonly Broadcast[]) => {
    const { kind } = broadcasts[0].message;
    if (kind === 'send') send(broadcasts);
    else if (kind === 'echo' || kind === 'announce') back(kind);
    else report();
  };
}

/** Plays moves on a synchronous network, with nothing but messages. */
export function syncAdversary(plan: Planner, tricks: readonly Trick[]): MessageAdversary {
  let answer: (broadcasts: readonly Broadcast[]) => void;
  return {
    beginRound(start, network) {
      const { situation, move } = plan(start);
      answer = liarsOf(situation, move, tricks, network);
    },
    onBroadcast: (broadcasts) => answer(broadcasts),
  };
}
