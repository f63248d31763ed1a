import type { Cloud } from './cloud.js';

/** The other places, in the order in which a line through one place meets them in half a turn. */
export interface Fan {
  /**
   * Two numbers for each: the place, and where to go on in that place's own fan. The second is 0
   * until a walk has needed it, and `IN_LINE` if the next place is on the same line.
   * They lie side by side because a walk's time goes into fetching them from memory.
   */
  steps: Uint16Array;
  /** For each other place, the position in `steps` after the last place in line with it. */
  after: Uint16Array;
}

export const IN_LINE = 0xffff;

const keys = { values: new Float64Array(0), lowWords: new Uint16Array(0) };
const LOWEST_WORD = new Uint16Array(Float64Array.of(1).buffer)[0] === 0 ? 0 : 3;

/** Nearly in order. Each index rides in its slope's last bits, so the fast typed sort can be used. */
function roughOrder({ places }: Cloud, hub: number): Uint16Array {
  const count = places.length;
  if (keys.values.length !== count) {
    keys.values = new Float64Array(count);
    keys.lowWords = new Uint16Array(keys.values.buffer);
  }
  const { values, lowWords } = keys;
  const [x, y] = places[hub];
  for (let i = 0; i < count; i++) {
    const slope = (places[i][1] - y) / (places[i][0] - x);
    values[i] = i === hub ? 1e308 : Math.abs(slope) < 1e300 ? slope : 1e300;
    lowWords[4 * i + LOWEST_WORD] = i;
  }
  values.sort();
  const order = new Uint16Array(count - 1);
  for (let k = 0; k < order.length; k++) order[k] = lowWords[4 * k + LOWEST_WORD];
  return order;
}

/** The cloud's places must be in lexicographic order. The line starts and ends upright. */
export function fanOf(cloud: Cloud, hub: number): Fan {
  const compare = (i: number, j: number) => (i > hub === j > hub ? -1 : 1) * cloud.turn(hub, i, j);
  const order = roughOrder(cloud, hub);
  const after = new Uint16Array(cloud.places.length);
  const steps = new Uint16Array(2 * order.length);
  const markLines = () => {
    for (let k = order.length - 1; k >= 0; k--) {
      const gap = k === order.length - 1 ? -1 : compare(order[k], order[k + 1]);
      if (gap > 0) return false;
      steps[2 * k] = order[k];
      steps[2 * k + 1] = gap < 0 ? 0 : IN_LINE;
      after[order[k]] = gap < 0 ? 2 * k + 2 : after[order[k + 1]];
    }
    return true;
  };
  if (!markLines()) {
    order.sort(compare);
    markLines();
  }
  return { steps, after };
}
