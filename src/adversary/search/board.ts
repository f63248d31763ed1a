import { range, type Ball, type Point } from '../../geometry/point.js';
import { smallestBall } from '../../geometry/smallest-ball.js';
import { toStacks } from '../../geometry/stacks.js';
import { AreaCache } from '../../protocol/area-cache.js';
import { decide, dropSurplus, dropTolerated } from '../../protocol/decision.js';
import { RULES } from '../../protocol/rules.js';
import type { Setup } from '../../protocol/setup.js';
import type { Move } from '../move.js';
import { nearestFirst } from '../script-scheduler.js';
import { mostDelays, type Situation } from '../situation.js';

/** Each robot can hear any subset of the voices, so more of them cost exponentially more. */
const MOST_VOICES = 4;

/** Where a voice speaks from. A delayed robot can only speak from its own position. */
export interface Spot {
  at: Point;
  robot?: number;
}

/** A place that a robot can be sent to, by hearing the voices in `mask`. */
export interface Option {
  mask: number;
  target: Point;
}

/** One spot for each voice, and all that robots can be made to do by them. */
export interface Plan {
  spots: Spot[];
  options: Option[];
  ball: Ball;
  ratio: number;
}

/** Predicts a round from views alone, without its messages, fast enough to search with. */
export class Board {
  /** For each voice, the liars that speak as one; none for a delayed robot. */
  readonly voices: number[][];
  /** Safe areas computed so far: the measure of effort that is the same on every machine. */
  work = 0;
  private readonly setup: Setup;
  private readonly ids = new Map<Point, number>();
  private readonly targets = new Map<string, Point | null>();

  constructor(
    readonly situation: Situation,
    private readonly mostLiesPerView = Infinity,
  ) {
    const { liars, setup } = situation;
    const teams = Math.min(liars, MOST_VOICES);
    const delays = Math.min(mostDelays(situation.network, setup.t, liars), MOST_VOICES - teams);
    this.voices = range(teams + delays).map((voice) =>
      range(liars).filter((liar) => liar % teams === voice),
    );
    // A witness's safe point is a ball midpoint, so that rule stands in for the mean of them.
    const rule = setup.rule.reads === 'witnesses' ? RULES['ball-midpoint'] : setup.rule;
    this.setup = { ...setup, rule, areas: new AreaCache() };
  }

  /** Null if the spots delay one robot twice. */
  plan(spots: Spot[]): Plan | null {
    const delayed = spots.flatMap((spot, voice) => (this.isDelay(voice) ? [spot.robot!] : []));
    if (new Set(delayed).size < delayed.length) return null;
    const reachable = range(1 << spots.length).flatMap((mask) => {
      const heard = spots.flatMap(({ at }, voice) =>
        mask & (1 << voice) ? range(this.voices[voice].length || 1).map(() => at) : [],
      );
      const target = heard.length > this.mostLiesPerView ? null : this.targetOf(heard, delayed);
      return target ? [{ mask, target }] : [];
    });
    if (reachable.length === 0) return null;
    const { places, placeOf } = toStacks(reachable.map(({ target }) => target));
    const options = places.map((_, place) => reachable[placeOf.indexOf(place)]);
    const ball = smallestBall(places);
    return { spots, options, ball, ratio: ball.radius / this.situation.ball.radius };
  }

  isDelay(voice: number): boolean {
    return this.voices[voice].length === 0;
  }

  /** The move in which robot `i` takes `choices[i]`. */
  moveFor({ spots }: Plan, choices: Option[]): Move {
    return spots.flatMap((spot, voice): Move => {
      const to = range(choices.length).filter((robot) => choices[robot].mask & (1 << voice));
      if (this.isDelay(voice)) return [{ late: spot.robot!, to }];
      return this.voices[voice].map((from) => ({ from, at: spot.at, to }));
    });
  }

  private idOf(at: Point): number {
    if (!this.ids.has(at)) this.ids.set(at, this.ids.size);
    return this.ids.get(at)!;
  }

  private targetOf(heard: Point[], delayed: number[]): Point | null {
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
