// A sequence diagram: a line down the page for each node, and an arrow for each message.
import { useLayoutEffect, useRef } from 'preact/hooks';
import { range } from '../../../src/basics/lists.js';
import { nodeCount } from '../../../src/simulation/scenario.js';
import { words } from '../../../src/wording/app.js';
import { moved, nodeName, tokenShapes, toneOf, valuesIn } from '../../scene/network.js';
import { arrowHead } from '../../scene/project.js';
import { line, type Paint, type Shape } from '../../scene/shapes.js';
import { SvgDrawing } from '../../scene/svg.js';
import { palette } from '../../state/display.js';
import { latestArrival, type Showing } from './showing.js';

/** A narrower drawing is magnified more. */
const WIDTHS = { small: 400, large: 300 };
const [ROW, TOKEN] = [25, 12];
const FEWEST_ROWS = 8;

export function Sequence({ moment, values, focus, isLarge }: Showing & { isLarge?: boolean }) {
  const width = WIDTHS[isLarge ? 'large' : 'small'];
  const nodes = range(nodeCount(moment.scenario));
  const latest = latestArrival(moment);
  const arrived = moment.flights
    .filter(({ from, to, arrivedAt }) => from !== to && arrivedAt !== null)
    .toSorted((a, b) => a.arrivedAt! - b.arrivedAt! || a.serial - b.serial);
  // A tick brings many at one time, and each still gets a row.
  const rowAt = (time: number) => arrived.filter(({ arrivedAt }) => arrivedAt! <= time).length;
  const spot = (node: number, row: number) => ({
    x: (width * (node + 0.5)) / nodes.length,
    y: ROW * (row + 0.3),
  });
  const rows = Math.max(FEWEST_ROWS, arrived.length) + 0.5;
  const shapes: Shape[] = [
    ...nodes.map((node) =>
      line([spot(node, -1), spot(node, rows)], {
        stroke: node === focus ? 'text' : 'line',
        width: 1.5,
      }),
    ),
    ...arrived.flatMap((flight, index) => {
      const carried = valuesIn(flight, values);
      // Without a clock most were sent dozens of rows ago, and their senders would be out of sight.
      const start = moment.scenario.network === 'async' ? index : rowAt(flight.sentAt);
      const [tail, end] = [spot(flight.from, start), spot(flight.to, index + 1)];
      const isFollowed = flight.to === focus;
      const paint: Paint = {
        stroke: carried.length === 1 ? toneOf(carried[0]) : 'muted',
        width: flight === latest ? 2.5 : 1.4,
        alpha: isFollowed ? 1 : 0.6,
      };
      const tip = { ...end, x: end.x + Math.sign(tail.x - end.x) * (TOKEN + 2) };
      return [line([tail, tip], paint), arrowHead(tail, tip, paint, 8)];
    }),
    ...arrived.flatMap((flight, index) =>
      moved(
        tokenShapes(flight.message.kind, valuesIn(flight, values), TOKEN),
        spot(flight.to, index + 1),
      ),
    ),
  ];
  const scroller = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    scroller.current!.scrollTop = arrived.length > FEWEST_ROWS ? scroller.current!.scrollHeight : 0;
  }, [moment]);
  const box = { x: 0, y: 0, width, height: ROW * (rows + 0.5) };
  return (
    <section class="card sequence" aria-label={words.stepper.sequence}>
      <div class="lanes" aria-hidden="true">
        {nodes.map((node) => (
          <strong key={node}>{nodeName(moment, node)}</strong>
        ))}
      </div>
      <div
        class="scroller"
        tabIndex={0}
        role="group"
        aria-label={words.stepper.sequence}
        ref={scroller}
      >
        <SvgDrawing
          drawing={{ shapes, box, title: words.stepper.arrived(arrived.length) }}
          palette={{ ...palette.value, typeScale: 1.1, lineScale: 1 }}
        />
      </div>
    </section>
  );
}
