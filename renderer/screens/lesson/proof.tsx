// The two inequalities of the contraction lemma, for a q that the reader moves.
import { seriesStyle } from '../../../src/app/palette.js';
import {
  add,
  along,
  distance,
  dot,
  midpoint,
  scale,
  subtract,
  unit,
  type Ball,
  type Point,
} from '../../../src/geometry/point.js';
import { flatFraming } from '../../../src/physics/lens.js';
import { BOUND } from '../../../src/protocol/rules.js';
import { viewOf, type View } from '../../../src/simulation/record.js';
import type { Subject } from '../../../src/teaching/lessons/facts.js';
import type { Overlay, Step } from '../../../src/teaching/lessons/lesson-files.js';
import { allowedBall, overlapOf, ruledOut } from '../../../src/teaching/lessons/proof.js';
import { words } from '../../../src/wording/app.js';
import type { Graphic, Picture } from '../../scene/picture.js';
import { Formula } from '../../widgets/prose.js';

export interface Proof {
  part: (Overlay & { kind: 'proof' })['part'];
  old: Ball;
  /** The one in focus, or else all. */
  views: View[];
  q: Point;
  /** The robots' new ball, once all their midpoints are shown. */
  next: Ball | null;
}

const FRAMING = flatFraming(400);
/** In radii of the old ball. */
const RIGHT_ANGLE = 0.075;

/** The proof needs q in every robot's ball, so it goes only that far towards where it is dragged. */
function withinBalls(from: Point, to: Point, views: View[]): Point {
  const at = (share: number) => along(from, subtract(to, from), share);
  let share = 0;
  for (let step = 0.5; step > 1e-4; step /= 2)
    if (views.every(({ ball }) => distance(at(share + step), ball!.center) <= ball!.radius))
      share += step;
  return at(share);
}

export function proofOf(step: Step, { run, round }: Subject, moved: Point | null): Proof | null {
  if (step.overlay?.kind !== 'proof') return null;
  const { part } = step.overlay;
  const { views, witness } = run.rounds[round];
  const own = viewOf(run.rounds[round], step.robot ?? null);
  const q = moved && part !== 'areas' ? withinBalls(witness!.q, moved, views) : witness!.q;
  const next = step.layers.includes('nextBall') ? run.rounds[round] : null;
  return { part, old: run.rounds[round - 1], views: own ? [own] : views, q, next };
}

type Pin = Graphic & { kind: 'pin' };
type Tone = Pin['tone'];

export const point = (at: Point, caption: string, tone: Tone = 'text'): Pin => ({
  kind: 'pin',
  at,
  tone,
  glyph: 'dot',
  size: 11,
  caption,
});

/** Its caption is on the side away from `third`. */
export function lengthGraphics(
  a: Point,
  b: Point,
  third: Point,
  caption: string,
  tone: Tone,
): Graphic[] {
  const normal = [a[1] - b[1], b[0] - a[0]];
  const [x, y] = scale(normal, -Math.sign(dot(normal, subtract(third, a))));
  return [
    { kind: 'trace', points: [a, b], stroke: tone, width: 4 },
    {
      kind: 'pin',
      at: midpoint(a, b),
      tone,
      glyph: 'dot',
      size: 0,
      captionGap: 20,
      caption,
      captionAngle: Math.atan2(y, x),
    },
  ];
}

function partGraphics({ part, old, views, q }: Proof): Graphic[] {
  const { center: m, radius } = views[0].ball!;
  const toCenter = unit(subtract(old.center, m));
  // Of the two radii at right angles, the one away from q.
  const [end, other] = [radius, -radius]
    .map((reach) => along(m, [-toCenter[1], toCenter[0]], reach))
    .toSorted((a, b) => distance(b, q) - distance(a, q));
  const [toQ, toO] = [
    lengthGraphics(m, q, old.center, '‖m − q‖', 'wall'),
    lengthGraphics(m, old.center, part === 'inside' ? end : q, '‖m − O‖', 'series1'),
  ];
  if (part === 'near') return [...toQ, ...lengthGraphics(m, end, old.center, 'ρ', 'series0')];
  if (part === 'both') return [...toQ, ...toO];
  if (part === 'inside') {
    const [a, b] = [toCenter, unit(subtract(end, m))].map((side) =>
      scale(side, RIGHT_ANGLE * old.radius),
    );
    return [
      { kind: 'trace', points: [m, other], stroke: 'series0', dash: [6, 6] },
      {
        kind: 'trace',
        points: [add(m, a), add(m, add(a, b)), add(m, b)],
        stroke: 'text',
        width: 2.5,
      },
      ...toO,
      ...lengthGraphics(m, end, old.center, 'ρ', 'series0'),
      ...lengthGraphics(old.center, end, m, '≤ R', 'robot'),
    ];
  }
  if (part === 'areas') return [];
  const allowed = allowedBall(old, q);
  const widest = { ...allowed, radius: old.radius * BOUND };
  return [
    { kind: 'ball', ball: allowed, stroke: 'wall', width: 3, fill: 'wall', fillAlpha: 0.1 },
    {
      kind: 'ball',
      ball: widest,
      stroke: 'wall',
      dash: [6, 6],
      caption: words.arena.wall(BOUND),
      captionAngle: 0.3,
    },
    { kind: 'trace', points: [q, old.center], stroke: 'muted' },
    point(allowed.center, 'c', 'wall'),
  ];
}

function ruledOutPicture({ old, views }: Proof): Picture {
  const { supposed, smaller } = ruledOut(old, views[0].ball!);
  const { center: m, radius } = supposed;
  const [x, y] = unit(subtract(m, old.center));
  const outward = Math.atan2(y, x);
  const across = (ball: Ball) =>
    [1, -1].map((side) => along(ball.center, [-y, x], side * ball.radius));
  const reach = (distance(m, old.center) + radius) / 2;
  return {
    camera: { center: along(old.center, [x, y], reach), radius: 1.06 * reach },
    framing: FRAMING,
    robots: [],
    liars: [],
    graphics: [
      { kind: 'region', vertices: overlapOf(old, supposed), fill: 'wall', fillAlpha: 0.15 },
      {
        kind: 'ball',
        ball: old,
        stroke: 'robot',
        width: 2.5,
        caption: words.lessons.oldBall,
        captionAngle: outward - 1.25,
      },
      { kind: 'ball', ball: supposed, stroke: 'series0', width: 2.5 },
      { kind: 'ball', ball: smaller, stroke: 'text', width: 3, dash: [8, 6] },
      { kind: 'trace', points: across(smaller), stroke: 'text', width: 2, dash: [8, 6] },
      { kind: 'trace', points: across(supposed), stroke: 'series0', width: 4 },
      { kind: 'trace', points: [m, old.center], stroke: 'muted' },
      { ...point(m, 'm', 'series0'), captionAngle: outward + Math.PI - 0.7 },
      point(old.center, 'O'),
    ],
  };
}

export function proofPicture(proof: Proof): Picture {
  const { part, old, views, q, next } = proof;
  if (part === 'ruled-out') return ruledOutPicture(proof);
  const newBall: Graphic[] = next
    ? [{ kind: 'ball', ball: next, stroke: 'text', width: 2, dash: [8, 6] }]
    : [];
  const hasAreas = part === 'areas' || part === 'near' || part === 'inside';
  const ofViews = views.flatMap(({ area, ball }, index): Graphic[] => {
    const { tone, dash } = seriesStyle(index);
    const shown: Graphic[] = hasAreas
      ? [
          {
            kind: 'region',
            vertices: area,
            stroke: tone,
            dash,
            alpha: part === 'areas' ? 1 : 0.3,
            fill: tone,
            fillAlpha: 0.14,
          },
        ]
      : [];
    return hasAreas && part !== 'areas'
      ? [...shown, { kind: 'ball', ball: ball!, stroke: tone, width: 2 }]
      : shown;
  });
  const midpoints =
    part === 'areas'
      ? []
      : views.map(({ ball }, index) => point(ball!.center, 'm', seriesStyle(index).tone));
  // The steps about one robot's ball close in on it, and show only an arc of the old one.
  const isClose = part === 'near' || part === 'inside';
  const [x, y] = subtract(views[0].ball!.center, old.center);
  const isMovable = part !== 'areas' && part !== 'inside';
  return {
    camera: isClose ? views[0].ball! : old,
    framing: FRAMING,
    robots: [],
    liars: isMovable ? [{ at: q, name: words.arena.q, kind: 'handle' }] : [],
    graphics: [
      {
        kind: 'ball',
        ball: old,
        stroke: 'robot',
        width: 2.5,
        caption: isClose ? words.lessons.oldBall : words.arena.ball,
        captionAngle: isClose ? Math.atan2(y, x) : 0.8,
      },
      ...ofViews,
      ...partGraphics(proof),
      ...newBall,
      ...midpoints,
      ...(part === 'near' ? [] : [point(old.center, 'O')]),
      ...(part === 'areas' ? [point(q, words.arena.q)] : []),
    ],
  };
}

const gap = (a: string, b: string) => String.raw`\lVert ${a} - ${b} \rVert^2`;

export function ProofReadout({ proof }: { proof: Proof }) {
  const { part, old, views, q } = proof;
  if (part === 'areas' || part === 'ruled-out' || part === 'both') return null;
  const squared = (size: number) => (size / old.radius) ** 2;
  const [{ center: m, radius }, allowed] = [views[0].ball!, allowedBall(old, q)];
  const farthest = Math.max(...views.map(({ ball }) => distance(ball!.center, allowed.center)));
  const { left, value, most } = {
    near: { left: gap('m', 'q'), value: squared(distance(m, q)), most: squared(radius) },
    inside: {
      left: String.raw`${gap('m', 'O')} + \rho^2`,
      value: squared(distance(m, old.center)) + squared(radius),
      most: 1,
    },
    sum: { left: gap('m', 'c'), value: squared(farthest), most: squared(allowed.radius) },
  }[part];
  return (
    <div class="readout" data-testid="readout">
      <p class="quiet">{words.lessons.inUnits}</p>
      <p>
        <Formula
          tex={`${left} = ${value.toFixed(2)} ${value <= most + 1e-9 ? '\\le' : '>'} ${most.toFixed(2)}`}
        />
      </p>
    </div>
  );
}
