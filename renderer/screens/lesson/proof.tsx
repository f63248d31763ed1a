// The two inequalities of the contraction lemma, for a q that the reader moves.
import {
  along,
  distance,
  midpoint,
  subtract,
  unit,
  type Ball,
  type Point,
} from '../../../src/geometry/point.js';
import { BOUND } from '../../../src/protocol/rules.js';
import type { Round, View } from '../../../src/simulation/record.js';
import { words } from '../../../src/wording/app.js';
import type { Mark } from '../../scene/picture.js';
import { Formula } from '../../widgets/prose.js';

type Part = 'near' | 'inside' | 'sum';

export interface Proof {
  parts: Part[];
  old: Ball;
  round: Round;
  /** The view in focus; without one, all are shown. */
  view?: View;
  q: Point;
}

const ballsOf = ({ view, round }: Proof) =>
  (view ? [view] : round.views).flatMap(({ ball }) => ball ?? []);

/** The points that the two inequalities together allow. */
function allowedBall({ old, q }: Proof): Ball {
  const radius = Math.sqrt(Math.max(0, old.radius ** 2 / 2 - distance(q, old.center) ** 2 / 4));
  return { center: midpoint(q, old.center), radius };
}

export function proofMarks(proof: Proof): Mark[] {
  const { parts, old, view, q } = proof;
  const marks: Mark[] = [
    { kind: 'region', vertices: view?.area ?? [], fill: 'series0', fillAlpha: 0.12 },
  ];
  for (const ball of ballsOf(proof))
    marks.push({
      kind: 'ball',
      ball,
      stroke: 'series0',
      alpha: view ? 1 : 0.4,
      caption: view && 'ρ',
      captionAngle: 4,
    });
  if (parts.includes('sum')) {
    const allowed = allowedBall(proof);
    marks.push({
      kind: 'ball',
      ball: allowed,
      stroke: 'wall',
      width: 3,
      fill: 'wall',
      fillAlpha: 0.1,
    });
    marks.push({
      kind: 'ball',
      ball: { ...allowed, radius: old.radius * BOUND },
      stroke: 'wall',
      dash: [6, 6],
      caption: words.arena.wall(BOUND),
      captionAngle: 4.6,
    });
    marks.push({
      kind: 'pin',
      at: allowed.center,
      tone: 'wall',
      glyph: 'dot',
      size: 5,
      caption: 'c',
    });
  }
  if (view?.ball) {
    const { center: m, radius } = view.ball;
    const [x, y] = unit(subtract(m, old.center));
    const [end, otherEnd] = [radius, -radius].map((length) => along(m, [-y, x], length));
    if (parts.includes('near'))
      marks.push({ kind: 'trace', points: [m, q], stroke: 'wall', width: 3 });
    if (parts.includes('inside')) {
      marks.push({ kind: 'trace', points: [end, otherEnd], stroke: 'series0', width: 3 });
      marks.push({ kind: 'trace', points: [m, old.center, end], stroke: 'series1', width: 3 });
    }
    marks.push({ kind: 'pin', at: m, tone: 'series0', glyph: 'dot', caption: 'm' });
  }
  return [
    ...marks,
    { kind: 'pin', at: old.center, tone: 'text', glyph: 'dot', size: 5, caption: 'O' },
  ];
}

const gap = (a: string, b: string) => String.raw`\lVert ${a} - ${b} \rVert^2`;

export function ProofReadout({ proof }: { proof: Proof }) {
  const { parts, old, view, q } = proof;
  const squared = (length: number) => (length / old.radius) ** 2;
  const rows: [left: string, value: number, most: number][] = [];
  if (view?.ball) {
    const { center: m, radius } = view.ball;
    if (parts.includes('near'))
      rows.push([gap('m', 'q'), squared(distance(m, q)), squared(radius)]);
    if (parts.includes('inside'))
      rows.push([
        String.raw`${gap('m', 'O')} + \rho^2`,
        squared(distance(m, old.center)) + squared(radius),
        1,
      ]);
  }
  if (parts.includes('sum')) {
    const allowed = allowedBall(proof);
    const farthest = Math.max(
      ...ballsOf(proof).map(({ center }) => distance(center, allowed.center)),
    );
    rows.push([gap('m', 'c'), squared(farthest), squared(allowed.radius)]);
  }
  const isShared = ballsOf(proof).every(
    ({ center, radius }) => distance(center, q) <= radius * (1 + 1e-9),
  );
  return (
    <div class="readout" data-testid="readout">
      <p class="quiet">{words.lessons.inUnits}</p>
      {rows.map(([left, value, most]) => {
        const holds = value <= most + 1e-9;
        return (
          <p key={left} class="spread">
            <Formula
              tex={`${left} = ${value.toFixed(2)} ${holds ? '\\le' : '>'} ${most.toFixed(2)}`}
            />
            <span class={holds ? 'held' : 'fell'}>
              {holds ? words.lessons.holds : words.lessons.fails}
            </span>
          </p>
        );
      })}
      {!isShared && <p class="fell">{words.lessons.notShared}</p>}
    </div>
  );
}
