import { FAR } from '../../src/adversary/situation.js';
import { range } from '../../src/basics/lists.js';
import type { Lens } from '../../src/physics/lens.js';
import { BEYOND_RIM, ORIGIN, RIM, stepFrom } from '../../src/physics/screen-point.js';
import { words } from '../../src/wording/app.js';
import { formatLength } from '../../src/wording/numbers.js';
import type { Picture } from './picture.js';
import { circle, label, line, type Shape } from './shapes.js';

/** Half the side of the square that holds the arena. */
export const REACH = RIM + BEYOND_RIM;
export const ARENA_BOX = { x: -REACH, y: -REACH, width: 2 * REACH, height: 2 * REACH };

const BAND_TICKS = [10, 100, FAR];
const GRID_RATIO = 5;

/** Lines at round coordinates. A finer set fades in as the camera closes, so the zoom is felt. */
function grid(lens: Lens): Shape[] {
  const { center, radius } = lens.camera;
  const reach = lens.framing.bandStart;
  const level = Math.log((radius * 14) / lens.framing.ballSize) / Math.log(GRID_RATIO);
  const finest = Math.ceil(level);
  return [0, 1].flatMap((coarser) => {
    const spacing = GRID_RATIO ** (finest + coarser);
    const step = lens.sizeOf(spacing);
    const alpha = coarser ? 1 : (finest - level) ** 2;
    if (!(alpha > 0.05 && step > 1)) return [];
    return range(center.length).flatMap((axis) => {
      const start = -lens.sizeOf(center[axis] % spacing);
      const count = Math.ceil(reach / step) + 1;
      return range(2 * count + 1).flatMap((i) => {
        const offset = start + (i - count) * step;
        if (Math.abs(offset) >= Math.min(reach, RIM + 20)) return [];
        const chord = Math.sqrt(reach * reach - offset * offset);
        const half = center.length === 1 ? 6 + 6 * coarser : chord;
        const ends = [-half, half].map((end) =>
          axis === 0 ? { x: offset, y: end } : { x: end, y: -offset },
        );
        return line(ends, { stroke: center.length === 1 ? 'muted' : 'grid', width: 1, alpha });
      });
    });
  });
}

function scaleBar(lens: Lens): Shape[] {
  const most = (lens.camera.radius * 120) / lens.framing.ballSize;
  const decade = 10 ** Math.floor(Math.log10(most));
  const length = decade * ([5, 2].find((factor) => factor * decade <= most) ?? 1);
  const [left, y] = [-REACH + 18, REACH - 22];
  const right = left + lens.sizeOf(length);
  return [
    line(
      [
        { x: left, y: y - 7 },
        { x: left, y },
        { x: right, y },
        { x: right, y: y - 7 },
      ],
      { stroke: 'muted', width: 2 },
    ),
    label({ x: left, y: y - 22 }, formatLength(length), 'muted', 17, 'start'),
  ];
}

/** In arena units: a band that is still opening has no room for its scale. */
const NARROWEST_SCALE = 60;

type Look = Pick<Picture, 'isPlain' | 'farCaption'>;

/** In a corner, where no liar can stand on it. */
const legend = (...lines: string[]): Shape[] =>
  lines
    .toReversed()
    .map((each, row) =>
      label({ x: REACH - 14, y: REACH - 18 - 25 * row }, each, 'muted', 16, 'end'),
    );

function bandScale(lens: Lens, { isPlain, farCaption }: Look): Shape[] {
  if (RIM - lens.framing.bandStart < NARROWEST_SCALE) return [];
  if (farCaption) return [label({ x: 14 - REACH, y: REACH - 20 }, farCaption, 'liar', 24, 'start')];
  if (isPlain) return legend(words.arena.far);
  return [
    ...BAND_TICKS.map((radii) =>
      circle(ORIGIN, lens.reachOf(radii), { stroke: 'line', width: 1, alpha: 0.7 }),
    ),
    ...BAND_TICKS.map((radii, tick) =>
      label(
        stepFrom(ORIGIN, 2.3 - 0.25 * tick, lens.reachOf(radii) - 11),
        words.arena.radii(radii),
        'muted',
        16,
      ),
    ),
    ...legend(words.arena.band, words.arena.logScale),
  ];
}

const roundFloor = (lens: Lens, look: Look): Shape[] => [
  ...(lens.framing.bandStart < RIM ? [circle(ORIGIN, RIM, { fill: 'band' })] : []),
  circle(ORIGIN, lens.framing.bandStart, { fill: 'arena' }),
  ...grid(lens),
  ...bandScale(lens, look),
  circle(ORIGIN, RIM, { stroke: 'line', width: 3 }),
  ...(look.isPlain ? [] : scaleBar(lens)),
];

const AXIS = line(
  [-RIM - 20, RIM + 20].map((x) => ({ x, y: 0 })),
  { stroke: 'muted', width: 2 },
);

/** A figure that fills the square has no use for a grid, unless it is of a line. */
export function floor(lens: Lens, look: Look): Shape[] {
  const isLine = lens.camera.center.length === 1;
  const flat = isLine ? grid(lens) : [];
  return [
    ...(lens.framing.bandStart > RIM ? flat : roundFloor(lens, look)),
    ...(isLine ? [AXIS] : []),
  ];
}
