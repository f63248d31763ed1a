import { directionOf, type Cloud } from './cloud.js';
import { selectFromTop } from './select.js';
import type { Wedge } from './walk.js';

/** Discards the places that stay on one side of the turning line throughout a wedge. */
export class Narrower {
  private readonly lows: Float64Array;
  private readonly highs: Float64Array;
  private readonly values: Float64Array;
  private readonly weights: Int32Array;

  constructor(private readonly cloud: Cloud) {
    const count = cloud.places.length;
    this.lows = new Float64Array(count);
    this.highs = new Float64Array(count);
    this.values = new Float64Array(count);
    this.weights = new Int32Array(count);
  }

  /** Roughly how far out the line lies at this slope. */
  level(wedge: Wedge, slope: number): number {
    const { x, y } = this.cloud.sketch;
    const [alpha, beta] = directionOf(wedge.quarter, slope);
    const { candidates } = wedge;
    for (let k = 0; k < candidates.length; k++) {
      this.lows[k] = alpha * x[candidates[k]] + beta * y[candidates[k]];
    }
    return this.select(this.lows, wedge);
  }

  /**
   * Heights are taken from the given levels at the wedge's two ends. Any two numbers would be
   * correct; ones near the line's own heights discard the most.
   */
  narrow(wedge: Wedge, levelFrom: number, levelTo: number): Wedge {
    const { x, y, slack } = this.cloud.sketch;
    const { lows, highs } = this;
    const [alphaFrom, betaFrom] = directionOf(wedge.quarter, wedge.from);
    const [alphaTo, betaTo] = directionOf(wedge.quarter, wedge.to);
    const levelSlack = 4 * Number.EPSILON * (Math.abs(levelFrom) + Math.abs(levelTo));
    const count = wedge.candidates.length;
    for (let k = 0; k < count; k++) {
      const i = wedge.candidates[k];
      const first = alphaFrom * x[i] + betaFrom * y[i] - levelFrom;
      const last = alphaTo * x[i] + betaTo * y[i] - levelTo;
      lows[k] = (first < last ? first : last) - slack[i] - levelSlack;
      highs[k] = (first < last ? last : first) + slack[i] + levelSlack;
    }
    const floor = this.select(lows, wedge);
    const ceiling = this.select(highs, wedge);
    const candidates: number[] = [];
    let { drop } = wedge;
    for (let k = 0; k < count; k++) {
      if (lows[k] > ceiling) drop -= this.cloud.weights[wedge.candidates[k]];
      else if (highs[k] >= floor) candidates.push(wedge.candidates[k]);
    }
    return { quarter: wedge.quarter, from: wedge.from, to: wedge.to, candidates, drop };
  }

  private select(heights: Float64Array, { candidates, drop }: Wedge): number {
    for (let k = 0; k < candidates.length; k++) {
      this.values[k] = heights[k];
      this.weights[k] = this.cloud.weights[candidates[k]];
    }
    return selectFromTop(this.values, this.weights, candidates.length, drop);
  }
}
