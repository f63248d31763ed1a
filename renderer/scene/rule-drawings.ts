// Still pictures of a rule at work: on a sample area, and in the worst round of an attack.
import { seriesStyle } from '../../src/app/palette.js';
import { boxCenter } from '../../src/geometry/centers.js';
import { toHuddles } from '../../src/geometry/huddles.js';
import { smallestBall } from '../../src/geometry/smallest-ball.js';
import type { Sample } from '../../src/lab/samples.js';
import { Lens } from '../../src/physics/lens.js';
import {
  angleFrom,
  gapBetween,
  limited,
  ORIGIN,
  RIM,
  stepFrom,
} from '../../src/physics/screen-point.js';
import type { Round } from '../../src/simulation/record.js';
import { words } from '../../src/wording/app.js';
import { areaGraphic } from './exposure-graphics.js';
import type { Graphic } from './picture.js';
import { projectGraphics } from './project.js';
import { circle, diamond, label, type Drawing, type Shape } from './shapes.js';

const boxOf = (x: number, y: number) => ({ x: -x, y: -y, width: 2 * x, height: 2 * y });

export function sampleDrawing({ name, area, target, isInside }: Sample): Drawing {
  const lens = new Lens({ center: boxCenter(area), radius: 1 }, { ballSize: 70, bandStart: RIM });
  const { x, y } = lens.toArena(target);
  const spot = { x: Math.max(-80, Math.min(80, x)), y: Math.max(-60, Math.min(60, y)) };
  const shapes = [
    ...projectGraphics(lens, [areaGraphic(area)]),
    circle(lens.toArena(smallestBall(area).center), 4, { stroke: 'muted' }),
    circle(spot, 6.5, { fill: isInside ? 'star' : 'liar' }),
  ];
  return { shapes, box: boxOf(88, 68), title: words.samples.names[name] };
}

const HALF = RIM + 36;
const FRAMING = { ballSize: 300, bandStart: 345 };

export function attackDrawing(before: Round, after: Round, title: string): Drawing {
  const lens = new Lens(before, FRAMING);
  const graphics: Graphic[] = [
    { kind: 'ball', ball: before, stroke: 'robot', width: 2.5 },
    ...after.views.map(({ area, claims }, index): Graphic => {
      const tone = claims.length > 0 ? seriesStyle(index).tone : 'muted';
      return {
        kind: 'region',
        vertices: area,
        stroke: tone,
        width: 2,
        fill: tone,
        fillAlpha: claims.length > 0 ? 0.2 : 0,
      };
    }),
    { kind: 'ball', ball: after, stroke: 'text', width: 3, dash: [9, 8] },
    ...toHuddles(after.positions).places.map((at): Graphic => ({
      kind: 'pin',
      at,
      tone: 'text',
      glyph: 'cross',
      size: 9,
    })),
  ];
  const count = (spot: { x: number; y: number }, weight: number): Shape[] =>
    weight > 1 ? [label(spot, String(weight), 'onAccent', weight > 99 ? 15 : 20)] : [];
  const robots = toHuddles(before.positions);
  const claims = toHuddles(
    after.views.flatMap((view) => view.claims).map(({ from, at }) => [...at, from]),
  );
  const liars = toHuddles(claims.places.map((claim) => claim.slice(0, -1)));
  const shapes = [
    ...projectGraphics(lens, graphics),
    ...robots.places.flatMap((at, i) => [
      circle(lens.toArena(at), 18, { fill: 'accent' }),
      ...count(lens.toArena(at), robots.weights[i]),
    ]),
    ...liars.places.flatMap((at, i) => {
      const own = lens.toArena(at);
      // One that stands on a robot is drawn just outside it.
      const isOnRobot = robots.places.some((robot) => gapBetween(lens.toArena(robot), own) < 30);
      const spot = isOnRobot ? stepFrom(own, angleFrom(ORIGIN, own), 42) : limited(own, RIM);
      return [diamond(spot, 24, { fill: 'liar' }), ...count(spot, liars.weights[i])];
    }),
  ];
  return { shapes, box: boxOf(HALF, HALF), title };
}
