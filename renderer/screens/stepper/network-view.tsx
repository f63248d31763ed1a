import { range } from '../../../src/basics/lists.js';
import { ORIGIN } from '../../../src/physics/screen-point.js';
import { nodeCount } from '../../../src/simulation/scenario.js';
import { words } from '../../../src/wording/app.js';
import {
  nodeShapes,
  spotOf,
  tokenShapes,
  tokenSpots,
  valuesIn,
  wayShapes,
} from '../../scene/network.js';
import { circle, line, type Shape } from '../../scene/shapes.js';
import { Shapes, SvgDrawing } from '../../scene/svg.js';
import { palette } from '../../state/display.js';
import type { Showing } from './showing.js';

const BOX = { x: -300, y: -265, width: 600, height: 530 };

/** The list of messages offers the same choices to a keyboard. */
export function NetworkView({ moment, values, focus, onFocus, picked, onPick }: Showing) {
  const { queue, flights, time, scenario } = moment;
  const nodes = range(nodeCount(scenario));
  const layout = {
    ring: nodes.length === 4 ? 290 : 228,
    node: 26,
    token: nodes.length > 5 || queue.length > 24 ? 14 : nodes.length > 4 ? 18 : 22,
  };
  const spots = nodes.map((node) => spotOf(moment, node, layout));
  const isBusy = (a: number, b: number) => queue.some(({ from, to }) => from === a && to === b);
  const ways: Shape[] = [
    // A way with mail on it is an arrow, so that each token shows where it is going.
    ...nodes.flatMap((from) =>
      nodes.flatMap((to) =>
        isBusy(from, to)
          ? wayShapes(moment, { from, to }, layout, { stroke: 'muted', width: 1 })
          : from < to && !isBusy(to, from)
            ? line([spots[from], spots[to]], { stroke: 'line', width: 1, alpha: 0.4 })
            : [],
      ),
    ),
    ...picked.flatMap((flight) =>
      wayShapes(moment, flight, layout, { stroke: 'text', width: 1.5 }),
    ),
  ];
  const places = tokenSpots(moment, queue, layout);
  // One that has just arrived stays, so that it can be seen to fly in.
  const shown = flights.filter(
    (flight) => queue.includes(flight) || (flight.arrivedAt === time && flight.from !== flight.to),
  );
  const look = { ...palette.value, typeScale: 1 };
  return (
    <div class="network">
      <SvgDrawing drawing={{ shapes: [], box: BOX, title: words.stepper.network }} palette={look}>
        <Shapes shapes={ways} palette={look} />
        {shown.map((flight) => {
          const { x, y } = places[queue.indexOf(flight)] ?? spots[flight.to];
          const ring = (picked.includes(flight) || flight.isHeld) && [
            circle(ORIGIN, 1.55 * layout.token, {
              stroke: 'text',
              width: 2,
              dash: flight.isHeld ? [4, 4] : undefined,
            }),
          ];
          const token = tokenShapes(flight.message.kind, valuesIn(flight, values), layout.token);
          return (
            <g
              key={flight.serial}
              class={`token ${flight.arrivedAt === null ? '' : 'arrived'}`}
              style={{ transform: `translate(${x}px, ${y}px)` }}
              onClick={() => onPick([flight])}
            >
              <Shapes shapes={[...token, ...(ring || [])]} palette={look} />
            </g>
          );
        })}
        <Shapes shapes={nodeShapes(moment, layout, focus)} palette={look} />
        {moment.robots.map((_, robot) => (
          <circle
            key={robot}
            class="hit"
            cx={spots[robot].x}
            cy={spots[robot].y}
            r={layout.node}
            onClick={() => onFocus(robot)}
          />
        ))}
      </SvgDrawing>
    </div>
  );
}
