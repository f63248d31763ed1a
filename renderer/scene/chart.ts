import type { Dash, Tone } from '../../src/app/palette.js';
import { range } from '../../src/basics/lists.js';
import { BOUND } from '../../src/protocol/rules.js';
import { words } from '../../src/wording/app.js';
import { formatLength } from '../../src/wording/numbers.js';
import { circle, label, line, polygon, type Drawing, type Shape } from './shapes.js';

export interface Series {
  name: string;
  radii: number[];
  tone: Tone;
  dash?: Dash;
}

export interface ChartData {
  series: Series[];
  /** The round that is on screen. */
  current?: number;
  /** The radius that the next round would give. */
  forecast?: number;
  /** The axis runs at least this far. */
  rounds?: number;
  epsilon?: number;
  /** The rule's own, in place of 1/√2. */
  bound?: number;
}

const MARGIN = { left: 50, right: 42, top: 24, bottom: 39 };
const LEGEND_ROW = 20;
const TYPE = 12;
const ZERO_ROW = 22;
const MOST_DOTS = 24;
/** In powers of ten. */
const HEADROOM = 3;

/** The smallest of 1, 2, 5, 10, … that cuts `span` into at most `most` parts. */
function roundStep(span: number, most: number): number {
  const decade = 10 ** Math.max(0, Math.floor(Math.log10(span / most)));
  return decade * ([1, 2, 5].find((factor) => span / (factor * decade) <= most) ?? 10);
}

/** Radius by round on a logarithmic axis, against the slopes of the bound and of 1/2. */
export function chartDrawing(
  { series, current, forecast, rounds = 6, epsilon, bound = BOUND }: ChartData,
  width: number,
  height: number,
): Drawing {
  const start = Math.log10(series[0].radii[0] || 1);
  const last = Math.max(
    rounds,
    ...series.map(({ radii }) => radii.length - 1),
    forecast === undefined ? 0 : (current ?? 0) + 1,
  );
  const logs = series.flatMap(({ radii }) => radii.filter((radius) => radius > 0).map(Math.log10));
  // Among several series, one that flies off must not flatten the rest.
  const highest = Math.max(start, ...logs, Math.log10(forecast ?? 0));
  const top = series.length > 1 ? Math.min(highest, start + HEADROOM) : highest;
  const bottom = Math.min(
    start + last * Math.log10(0.5),
    start - 1,
    ...logs,
    forecast ? Math.log10(forecast) : start,
  );
  const legendRows = series.length > 1 ? Math.ceil(series.length / 2) : 0;
  const [left, right] = [MARGIN.left, width - MARGIN.right];
  const [ceiling, floor] = [MARGIN.top, height - MARGIN.bottom - legendRows * LEGEND_ROW];
  // A radius of 0 has no logarithm. It gets a row of its own, below a break in the axis.
  const hasZero = forecast === 0 || series.some(({ radii }) => radii.includes(0));
  const lowest = floor - (hasZero ? ZERO_ROW : 0);
  const at = (round: number, log: number) => ({
    x: left + ((right - left) * round) / last,
    y: log === -Infinity ? floor : ceiling + ((lowest - ceiling) * (top - log)) / (top - bottom),
  });

  const shapes: Shape[] = [
    label({ x: 2, y: 8 }, words.chart.radius, 'muted', TYPE, 'start'),
    label({ x: (left + right) / 2, y: floor + 29 }, words.chart.round, 'muted', TYPE),
  ];
  const decades = roundStep(top - bottom, 4);
  for (let log = Math.ceil(bottom / decades - 1e-9) * decades; log <= top + 1e-9; log += decades) {
    shapes.push(line([at(0, log), at(last, log)], { stroke: 'line', width: 0.6 }));
    shapes.push(
      label({ x: left - 8, y: at(0, log).y }, formatLength(10 ** log, 1), 'muted', TYPE, 'end'),
    );
  }
  const step = roundStep(last, 8);
  for (const round of range(Math.floor(last / step) + 1).map((i) => i * step)) {
    shapes.push(label({ x: at(round, 0).x, y: floor + 12 }, String(round), 'muted', TYPE));
  }
  const [slow, fast] = [bound, 0.5].map((rate) => at(last, start + last * Math.log10(rate)));
  shapes.push(
    polygon([at(0, start), slow, fast], { fill: 'wall', fillAlpha: 0.08 }),
    line([at(0, top), at(0, bottom)], { stroke: 'muted', width: 1 }),
    line([at(0, -Infinity), at(last, -Infinity)], { stroke: 'muted', width: 1 }),
    line([at(0, start), slow], { stroke: 'wall', width: 1.3, dash: [6, 3] }),
    line([at(0, start), fast], { stroke: 'muted', width: 1.3, dash: [2, 3] }),
    label(
      { x: right + 8, y: Math.min(slow.y, fast.y - 1.4 * TYPE) },
      bound === BOUND ? words.bound : words.ownBound(bound),
      'wall',
      TYPE,
      'start',
    ),
    label({ x: right + 8, y: fast.y - 3 }, words.half, 'muted', TYPE, 'start'),
  );

  if (hasZero) {
    const slash = (y: number) =>
      line(
        [
          { x: left - 5, y: y + 2 },
          { x: left + 5, y: y - 2 },
        ],
        { stroke: 'muted', width: 1 },
      );
    shapes.push(
      slash(lowest + 8),
      slash(lowest + 13),
      label({ x: left - 8, y: floor }, '0', 'muted', TYPE, 'end'),
    );
  }
  if (epsilon !== undefined && Math.log10(epsilon) > bottom) {
    const [from, to] = [0, last].map((round) => at(round, Math.log10(epsilon)));
    shapes.push(
      line([from, to], { stroke: 'good', width: 1.3 }),
      label({ x: left + 12, y: from.y - 10 }, 'ε', 'good', 1.3 * TYPE),
    );
  }

  series.forEach(({ name, radii, tone, dash }, index) => {
    const beyond = radii.findIndex((radius) => Math.log10(radius) > top);
    const spots = radii
      .slice(0, beyond < 0 ? undefined : beyond + 1)
      .map((radius, round) => at(round, Math.min(top, Math.log10(radius))));
    const here = spots[Math.min(current ?? Infinity, spots.length - 1)];
    shapes.push(line(spots, { stroke: tone, width: 2.4, dash }));
    if (last <= MOST_DOTS) shapes.push(...spots.map((spot) => circle(spot, 2.6, { fill: tone })));
    shapes.push(circle(here, 5, { stroke: tone, width: 1.5 }));
    if (forecast !== undefined) {
      shapes.push(
        line([here, at((current ?? 0) + 1, Math.log10(forecast))], {
          stroke: tone,
          width: 2,
          dash: [2, 4],
        }),
      );
    }
    if (legendRows === 0) return;
    const corner = {
      x: 10 + (index % 2) * (width / 2),
      y: floor + MARGIN.bottom + (Math.floor(index / 2) + 0.5) * LEGEND_ROW,
    };
    shapes.push(
      line([corner, { ...corner, x: corner.x + 34 }], { stroke: tone, width: 2.4, dash }),
    );
    shapes.push(label({ ...corner, x: corner.x + 41 }, name, 'text', TYPE, 'start'));
  });
  return { shapes, box: { x: 0, y: 0, width, height }, title: words.chart.title };
}
