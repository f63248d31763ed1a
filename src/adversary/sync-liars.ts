import { range } from '../geometry/point.js';
import type { Pair } from '../protocol/pairs.js';
import type { LiarStep, Post } from '../protocol/sync/lock-step.js';
import { signed, type Letter, type SetMessage } from '../protocol/sync/messages.js';
import { hasReports } from '../protocol/sync/robot.js';
import { falseSet, paddedSet } from './forgery.js';
import { claimsByLiar, shareOut, type Move } from './move.js';
import type { Trick } from './options.js';
import type { Situation } from './situation.js';

type SetLetter = SetMessage & { from: number };

/** A claim, with the robots that are sent it and the liars that back it up. */
interface Campaign {
  pair: Pair;
  audience: number[];
  sentTo: number[];
  backers: number[];
}

/**
 * A lone claim goes to n − t − 1 robots, one echo short of acceptance, so that the liar's own echo
 * decides who accepts it. Rival claims of one liar share out the robots and get every liar's echo.
 */
function planCampaigns({ setup, positions, liars }: Situation, move: Move): Campaign[] {
  const robots = positions.length;
  const quorum = setup.n - setup.t;
  return [...claimsByLiar(move)].flatMap(([liar, claims]) => {
    const wanted = claims.length === 1 ? quorum - 1 : quorum - liars;
    const shares = setup.echo ? shareOut(claims, robots, wanted) : claims.map(({ to }) => to);
    return claims.map((claim, i) => ({
      pair: { from: robots + liar, value: claim.at },
      audience: claim.to,
      sentTo: shares[i],
      backers: range(Math.min(liars, quorum - shares[i].length)).map(
        (offset) => robots + ((liar + offset) % liars),
      ),
    }));
  });
}

/** Collects pairs into one set from each liar to each robot, since a second would be ignored. */
class SetMail {
  private readonly letters = new Map<number, (SetLetter | undefined)[]>();

  constructor(
    private readonly kind: SetMessage['kind'],
    private readonly robots: readonly number[],
  ) {}

  add(from: number, recipients: readonly number[], pairs: readonly Pair[]): void {
    const letters =
      this.letters.get(from) ?? this.robots.map((): SetLetter | undefined => undefined);
    this.letters.set(from, letters);
    const fresh = { kind: this.kind, pairs, from };
    for (const to of recipients) {
      const begun = letters[to];
      letters[to] = begun ? { ...begun, pairs: [...begun.pairs, ...pairs] } : fresh;
    }
  }

  send(post: Post): void {
    for (const letters of this.letters.values())
      letters.forEach((letter, to) => letter && post(to, letter));
  }
}

/** Carries out a move with nothing but messages. */
export function syncLiars(situation: Situation, move: Move, tricks: readonly Trick[]): LiarStep {
  const { setup, positions, round } = situation;
  const robots = range(positions.length);
  const liars = range(situation.liars).map((liar) => robots.length + liar);
  const campaigns = planCampaigns(situation, move);
  const witnessed = hasReports(setup, round);
  // With too many liars, even the correct values need the liars' echoes.
  const backsCorrect = robots.length < setup.n - setup.t && campaigns.length > 0;
  let correct: Pair[] = [];

  const send = (broadcasts: readonly Letter[], post: Post) => {
    correct = broadcasts.filter((letter) => letter.kind === 'send');
    const halt = tricks.includes('halt-early');
    for (const { pair, sentTo } of campaigns) {
      const letter = signed({ kind: 'send', value: pair.value, halt }, pair.from);
      for (const to of sentTo) post(to, letter);
    }
    if (!halt) return;
    for (const from of liars)
      for (const to of robots) post(to, { kind: 'send', from, value: [], halt });
  };

  const back = (kind: 'echo' | 'announce', mail: SetMail) => {
    if (backsCorrect) for (const from of liars) mail.add(from, robots, correct);
    for (const { pair, audience, backers } of campaigns) {
      // With witnesses, t robots are made to announce the claim: again one short.
      const recipients = witnessed && kind === 'echo' ? robots.slice(0, setup.t) : audience;
      for (const from of backers) mail.add(from, recipients, [pair]);
    }
  };

  const report = (mail: SetMail) => {
    for (const from of liars) {
      const own = campaigns.find(({ pair }) => pair.from === from);
      for (const to of robots) {
        if (tricks.includes('false-sets') && (to % 2 === 0 || !tricks.includes('inflate'))) {
          mail.add(from, [to], falseSet(situation, correct));
        } else if (tricks.includes('inflate') || backsCorrect) {
          mail.add(from, [to], paddedSet(situation, correct));
        } else if (own?.audience.includes(to)) mail.add(from, [to], [...correct, own.pair]);
      }
    }
  };

  return (kind, broadcasts, post) => {
    if (kind === 'send') {
      send(broadcasts, post);
      return;
    }
    const mail = new SetMail(kind, robots);
    if (kind === 'report') report(mail);
    else back(kind, mail);
    mail.send(post);
  };
}
