import { Direction, type Cloud } from './cloud.js';
import { Selector } from './select.js';
import type { Wedge } from './walk.js';

/**
 * A wedge with bounds on the level: how far out the turning line lies. The level is at most the two
 * `level`s at the wedge's ends, and nowhere below the straight line between the two `floor`s.
 */
export interface Band extends Wedge {
  levelFrom: number;
  levelTo: number;
  floorFrom: number;
  floorTo: number;
  /** About how far the level strays from that line. */
  spread: number;
}

/** Where no bound is known, heights are taken from 0. */
const baseOf = (level: number): number => (Number.isFinite(level) ? level : 0);

/** Discards the places that stay on one side of the turning line throughout a wedge. */
export class Narrower {
  /** Each candidate's least and greatest height in the wedge last measured. */
  private readonly lows: Float64Array;
  private readonly highs: Float64Array;
  private readonly selector = new Selector();
  private readonly kept: number[] = [];

  constructor(private readonly cloud: Cloud) {
    const count = cloud.places.length;
    this.lows = new Float64Array(count);
    this.highs = new Float64Array(count);
  }

  /** An upper bound on the level midway through a band, and a close one. */
  middleLevel(wedge: Band): number {
    const { x, y, slack } = this.cloud.sketch;
    const { alpha, beta } = Direction.of(wedge.quarter, (wedge.from + wedge.to) / 2);
    const { candidates } = wedge;
    const { highs } = this;
    for (let k = 0; k < candidates.length; k++) {
      const i = candidates[k];
      highs[k] = alpha * x[i] + beta * y[i] + slack[i];
    }
    this.selector.select(
      highs,
      wedge,
      this.cloud.weights,
      (wedge.levelFrom + wedge.levelTo) / 2,
      wedge.spread,
    );
    return this.selector.upper;
  }

  /**
   * Heights are taken from the line between two base levels. Any two would be correct, and ones near
   * the real level discard the most.
   */
  private measure(
    { quarter, candidates }: Wedge,
    from: number,
    to: number,
    baseFrom: number,
    baseTo: number,
  ): void {
    const { x, y, slack } = this.cloud.sketch;
    const { lows, highs } = this;
    const { alpha: alphaFrom, beta: betaFrom } = Direction.of(quarter, from);
    const { alpha: alphaTo, beta: betaTo } = Direction.of(quarter, to);
    const baseSlack = 4 * Number.EPSILON * (Math.abs(baseFrom) + Math.abs(baseTo));
    for (let k = 0; k < candidates.length; k++) {
      const i = candidates[k];
      const first = alphaFrom * x[i] + betaFrom * y[i] - baseFrom;
      const last = alphaTo * x[i] + betaTo * y[i] - baseTo;
      // Without a branch, which the processor would guess wrong half of the time.
      const reach = Math.abs(first - last) / 2 + slack[i] + baseSlack;
      lows[k] = (first + last) / 2 - reach;
      highs[k] = (first + last) / 2 + reach;
    }
  }

  /** The part of a wedge between two slopes, at which the level is at most the two given. */
  narrow(wedge: Band, from: number, to: number, levelFrom: number, levelTo: number): Band {
    const { lows, highs, kept, selector } = this;
    const { weights } = this.cloud;
    const { candidates, quarter } = wedge;
    this.measure(wedge, from, to, baseOf(levelFrom), baseOf(levelTo));
    selector.select(lows, wedge, weights, 0, wedge.spread);
    const floor = selector.lower;
    selector.select(highs, wedge, weights, 0, wedge.spread);
    const ceiling = selector.upper;
    let { drop } = wedge;
    let count = 0;
    for (let k = 0; k < candidates.length; k++) {
      const isAbove = +(lows[k] > ceiling);
      drop -= isAbove * weights[candidates[k]];
      kept[count] = candidates[k];
      count += +(highs[k] >= floor) - isAbove;
    }
    const [floorFrom, floorTo] = [baseOf(levelFrom) + floor, baseOf(levelTo) + floor];
    return {
      quarter,
      from,
      to,
      candidates: kept.slice(0, count),
      drop,
      levelFrom,
      levelTo,
      floorFrom,
      floorTo,
      spread: ceiling - floor,
    };
  }
}
