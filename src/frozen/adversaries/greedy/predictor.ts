import type { Claim, Move } from '../../../adversary/move.js';
import { mostDelays, type Situation } from '../../../adversary/situation.js';
import { range } from '../../../basics/lists.js';
import { toHuddles } from '../../../geometry/huddles.js';
import type { Ball, Point } from '../../../geometry/point.js';
import { smallestBall } from '../../../geometry/smallest-ball.js';
import { AreaCache } from '../../../protocol/area-cache.js';
import { decide, dropSurplus, dropTolerated } from '../../../protocol/decision.js';
import { RULES } from '../../../protocol/rules.js';
import type { Setup } from '../../../protocol/setup.js';
import { nearestFirst } from '../script-scheduler.js';

/** Each robot can hear any subset of the senders, so more of them cost exponentially more. */
const MOST_SENDERS = 4;

/** Where a sender speaks from. A delayed robot can only speak from its own position. */
export interface Source {
  at: Point;
  robot?: number;
}

/** A place that a robot can be sent to, by hearing the senders in `mask`. */
export interface Option {
  mask: number;
  target: Point;
}

/** One source for each sender, and all that robots can be made to do by them. */
export interface Candidate {
  sources: Source[];
  options: Option[];
  ball: Ball;
  ratio: number;
}

/** Predicts a round from views alone, without its messages, fast enough to search with. */
export class Predictor {
  /** For each sender, the liars that speak as one; none for a delayed robot. */
  readonly senders: number[][];
  /** Safe areas computed so far: the measure of effort that is the same on every machine. */
  work = 0;
  private readonly setup: Setup;
  private readonly ids = new Map<Point, number>();
  private readonly targets = new Map<string, Point | null>();

  constructor(
    readonly situation: Situation,
    /** Whether one view may hold these claims. */
    private readonly allows: (claims: Omit<Claim, 'to'>[]) => boolean = () => true,
  ) {
    const { liars, setup } = situation;
    const teams = Math.min(liars, MOST_SENDERS);
    const delays = Math.min(mostDelays(situation.network, setup.t, liars), MOST_SENDERS - teams);
    this.senders = range(teams + delays).map((sender) =>
      range(liars).filter((liar) => liar % teams === sender),
    );
    // A report's safe point is a ball midpoint, so that rule stands in for the mean of them.
    const rule = setup.rule.reads === 'reports' ? RULES['ball-midpoint'] : setup.rule;
    this.setup = { ...setup, rule, areas: new AreaCache() };
  }

  /** Null if the sources delay one robot twice. */
  predict(sources: Source[]): Candidate | null {
    const delayed = sources.flatMap((source, sender) =>
      this.isDelay(sender) ? [source.robot!] : [],
    );
    if (new Set(delayed).size < delayed.length) return null;
    const reachable = range(1 << sources.length).flatMap((mask) => {
      const heard = sources.flatMap(({ at }, sender) =>
        mask & (1 << sender) ? range(this.senders[sender].length || 1).map(() => at) : [],
      );
      const claims = sources.flatMap(({ at }, sender) =>
        mask & (1 << sender) ? this.senders[sender].map((from) => ({ from, at })) : [],
      );
      const target = this.allows(claims) ? this.targetOf(heard, delayed) : null;
      return target ? [{ mask, target }] : [];
    });
    if (reachable.length === 0) return null;
    const { places, placeOf } = toHuddles(reachable.map(({ target }) => target));
    const options = places.map((_, place) => reachable[placeOf.indexOf(place)]);
    const ball = smallestBall(places);
    return { sources, options, ball, ratio: ball.radius / this.situation.ball.radius };
  }

  isDelay(sender: number): boolean {
    return this.senders[sender].length === 0;
  }

  /** The move in which robot `i` takes `choices[i]`. */
  moveFor({ sources }: Candidate, choices: Option[]): Move {
    return sources.flatMap((source, sender): Move => {
      const to = range(choices.length).filter((robot) => choices[robot].mask & (1 << sender));
      if (this.isDelay(sender)) return [{ late: source.robot!, to }];
      return this.senders[sender].map((from) => ({ from, at: source.at, to }));
    });
  }

  private idOf(at: Point): number {
    if (!this.ids.has(at)) this.ids.set(at, this.ids.size);
    return this.ids.get(at)!;
  }

  /** Where a robot goes that hears these values, and all correct ones but the delayed. */
  targetOf(heard: Point[], delayed: number[]): Point | null {
    const key = `${heard
      .map((at) => this.idOf(at))
      .toSorted((a, b) => a - b)
      .join()}|${delayed.join()}`;
    let target = this.targets.get(key);
    if (target === undefined) {
      const { setup, situation } = this;
      const quorum = setup.n - setup.t;
      let punctual = situation.positions.filter((_, robot) => !delayed.includes(robot));
      if (!setup.commonCore) {
        const kept = nearestFirst(punctual, heard).slice(0, Math.max(0, quorum - heard.length));
        punctual = punctual.filter((_, i) => kept.includes(i));
      }
      const view = [...punctual, ...heard].map((value, from) => ({ from, value }));
      const dropRule = situation.network === 'sync' ? dropSurplus : dropTolerated;
      // The estimation round is judged as if it were the first iteration.
      const round = Math.max(situation.round, setup.iterations === null ? 2 : 1);
      ({ target } = decide(setup, dropRule, { view, reports: [] }, round));
      this.targets.set(key, target);
      this.work++;
    }
    return target;
  }
}
