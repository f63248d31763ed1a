// Short names for the values of a round: v₀, v₁, … for the robots', and x, y, z for any others.
import { toHuddles } from '../../geometry/huddles.js';
import { along, samePoint, type Point } from '../../geometry/point.js';
import { carriedBy, type Moment } from './moment.js';

export interface NamedValue {
  value: Point;
  name: string;
  /** Among the robots, or among the other values. */
  index: number;
  isClaim: boolean;
}

const subscript = (index: number) => String(index).replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[+digit]);

/** In radii from the centre: two claims that a liar always has at hand. */
const READY_MADE = [
  [1.25, 0.5],
  [-1.25, 0.5],
];

export function valuesOf({ start, flights }: Moment, extra: readonly Point[] = []): NamedValue[] {
  const { positions, center, radius } = start;
  const offered = READY_MADE.map((offset) =>
    along(
      center,
      center.map((_, k) => offset[k] ?? 0),
      radius,
    ),
  );
  const carried = flights.flatMap(({ from, message }) => carriedBy(from, message));
  const isForeign = (value: Point) => !positions.some((position) => samePoint(position, value));
  const sent = toHuddles(carried.map(({ value }) => value).filter(isForeign)).places;
  // A claim that was sent keeps its place among the ready-made ones, and so its name.
  const own = sent.filter((value) => !offered.some((other) => samePoint(other, value)));
  const first = offered.map((value) =>
    sent.some((other) => samePoint(other, value)) ? value : (own.shift() ?? value),
  );
  const claims = toHuddles([...first, ...own, ...extra.filter(isForeign)]).places;
  return [
    ...positions.map((value, index) => ({
      value,
      index,
      name: `v${subscript(index)}`,
      isClaim: false,
    })),
    ...claims.map((value, index) => ({
      value,
      index,
      name: 'xyz'[index] ?? `z${subscript(index - 1)}`,
      isClaim: true,
    })),
  ];
}

/** Robots that stand together have one value, and it goes by the name of the node that it is from. */
export function namedIn(values: readonly NamedValue[], from: number, value: Point): NamedValue {
  const same = values.filter((each) => samePoint(each.value, value));
  return (
    same.find(({ index, isClaim }) => !isClaim && index === from) ??
    same.at(0) ?? { value, index: 0, name: '?', isClaim: true }
  );
}
