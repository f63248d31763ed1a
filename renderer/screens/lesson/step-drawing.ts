// The steps whose picture is not of the plane: the network at one moment, a table, or the chart.
import { range } from '../../../src/basics/lists.js';
import type { Subject } from '../../../src/teaching/lessons/facts.js';
import type { Overlay, Step } from '../../../src/teaching/lessons/lesson-files.js';
import { thresholdsOf } from '../../../src/teaching/stepper/knowledge.js';
import type { Moment } from '../../../src/teaching/stepper/moment.js';
import { namedIn, valuesOf } from '../../../src/teaching/stepper/values.js';
import { words } from '../../../src/wording/app.js';
import { ARENA_BOX } from '../../scene/backdrop.js';
import { chartDrawing } from '../../scene/chart.js';
import {
  moved,
  nodeShapes,
  spotOf,
  tokenShapes,
  tokenSpots,
  toneOf,
  valuesIn,
  wayShapes,
  type Layout,
} from '../../scene/network.js';
import { label, line as stroke, type Drawing, type Shape } from '../../scene/shapes.js';
import { setsTable } from './sets-table.js';

type Network = Overlay & { kind: 'network' };

const TYPE = 24;
const LINE = 38;
const CHIP = 24;

/** Beyond each robot: its tally about one node, or one of its sets. */
function captionShapes(moment: Moment, { about, captions }: Network, layout: Layout): Shape[] {
  const [values, needs] = [valuesOf(moment), thresholdsOf(moment.scenario)];
  return moment.robots.flatMap(({ counts, sets, view }, robot) => {
    const spot = spotOf(moment, robot, layout);
    const way = spot.y < 0 ? -1 : 1;
    const x =
      spot.x + (way > 0 && Math.abs(spot.x) > layout.ring * 0.9 ? Math.sign(spot.x) * 25 : 0);
    const lineAt = (line: number) => spot.y + way * (1.4 * layout.node + 26 + LINE * line);
    if (captions === 'tally') {
      const nameOf = ({ from, value }: (typeof counts)[number]) =>
        namedIn(values, from, value).name;
      const own = counts
        .filter(({ from }) => from === about)
        .toSorted((a, b) => way * nameOf(a).localeCompare(nameOf(b)));
      return own.map((count, line) => {
        const named = namedIn(values, count.from, count.value);
        const text = `${named.name}: ${words.stepper.count(count, needs, moment.scenario.network)}`;
        return label({ x, y: lineAt(line) }, text, count.isAccepted ? 'good' : toneOf(named), TYPE);
      });
    }
    const set = captions === 'view' ? view : captions && sets?.[captions].own;
    if (!set)
      return captions ? [label({ x, y: lineAt(0) }, words.lessons.waits, 'muted', TYPE)] : [];
    return set.flatMap(({ from, value }, i) => {
      const isInCore =
        captions === 'view' &&
        moment.robots.every((each) => each.view?.some((pair) => pair.from === from));
      const underline = [-CHIP, CHIP].map((end) => ({ x: end, y: 1.3 * CHIP }));
      return moved(
        [
          ...tokenShapes('echo', [namedIn(values, from, value)], CHIP),
          ...(isInCore ? [stroke(underline, { stroke: 'text', width: 3 })] : []),
        ],
        { x: x + 2 * CHIP * (i - (set.length - 1) / 2), y: lineAt(0) },
      );
    });
  });
}

function networkDrawing(moment: Moment, overlay: Network, robot: number | undefined): Drawing {
  const { about, flying, arrived, captions } = overlay;
  const values = valuesOf(moment);
  const isSquare = moment.robots.length + moment.scenario.byzantine === 4;
  const layout = {
    ring: isSquare ? 385 : 305,
    node: 38,
    token: flying === 'S' ? 34 : 25,
  };
  const flights = (
    arrived
      ? moment.flights.filter(
          ({ from, to, message, arrivedAt }) =>
            from !== to && message.kind === arrived && arrivedAt !== null,
        )
      : moment.queue.filter(({ message }) => message.kind === (flying ?? message.kind))
  ).filter(
    (flight) => flight.to === (robot ?? flight.to) && valuesIn(flight, values, about).length > 0,
  );
  const spots = tokenSpots(moment, flights, layout);
  const kinds = new Set(flights.map(({ message }) => words.lessons.shapes[message.kind]));
  const heading =
    captions && captions !== 'tally' ? words.lessons.sets[captions] : [...kinds].join('   ');
  const shapes = [
    ...flights.flatMap((flight) => {
      const [first, second] = valuesIn(flight, values, about);
      return wayShapes(moment, flight, layout, {
        stroke: second ? 'muted' : toneOf(first),
        width: 2,
      });
    }),
    ...range(flights.length).flatMap((i) =>
      moved(
        tokenShapes(flights[i].message.kind, valuesIn(flights[i], values, about), layout.token),
        spots[i],
      ),
    ),
    ...nodeShapes(moment, layout, robot ?? null),
    ...captionShapes(moment, overlay, layout),
    ...(heading ? [label({ x: 0, y: -400 }, heading, 'text', 28)] : []),
  ];
  return { shapes, box: ARENA_BOX, title: words.stepper.network };
}

export function stepDrawing({ overlay, robot }: Step, { moment, run }: Subject): Drawing | null {
  if (overlay?.kind === 'network') return networkDrawing(moment!, overlay, robot);
  if (overlay?.kind === 'sets-inside') return setsTable(moment!);
  if (overlay?.kind !== 'chart') return null;
  const radii = run.rounds.map(({ radius }) => radius);
  return chartDrawing(
    { series: [{ name: '', radii, tone: 'robot' }], epsilon: run.epsilon },
    400,
    380,
  );
}
