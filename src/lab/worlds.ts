// Two worlds that a robot cannot tell apart, because it has the same safe area in both.
// Each is a case of the proof in docs/faster-rules.md, so its ratio is a bound and not a played round.
import { maxBy, range } from '../basics/lists.js';
import { worstCases, type WorstCase } from '../geometry/exposure/exposure.js';
import { jungPoint } from '../geometry/exposure/jung-point.js';
import {
  distance,
  midpoint,
  samePoint,
  weightedMean,
  type Ball,
  type Point,
} from '../geometry/point.js';

export interface World {
  /** The circle that the robots start in. It holds the safe area. */
  ball: Ball;
  /** The corner that every robot's safe area shares. */
  shared: Point;
  /** Halfway from the circle's centre to the shared corner. */
  meeting: Point;
  /** How far the target is from the meeting point, in radii, but at least the 1/2 that others need. */
  ratio: number;
}

/** A safe area, with what does not depend on the target. */
export interface Dilemma {
  area: Point[];
  /** The corner between two equal sides. */
  tip: Point;
  best: Point;
  casesAtBest: WorstCase[];
}

export function dilemmaOf(area: Point[]): Dilemma {
  const sideAfter = (i: number) => distance(area.at(i)!, area[(i + 1) % area.length]);
  // Of several such corners, the highest is the one that looks like a tip.
  const tip = maxBy(
    range(area.length),
    (i) => 1e-6 * area[i][1] - Math.abs(sideAfter(i) - sideAfter(i - 1)),
  );
  const best = jungPoint(area);
  return { area, tip: area[tip], best, casesAtBest: worstCases(area, best) };
}

/** A case that is this much milder than at the best point has wholly taken that point's circle. */
const FADE = 0.03;

/**
 * As a corner stops being a threat, its worst circle grows without limit, and could not be drawn.
 * So a mild case fades into the circle that it has at the best point. The worst case never does.
 */
function worldOf(area: Point[], target: Point, now: WorstCase, atBest: WorstCase): World {
  const faded = Math.min(1, Math.max(0, (atBest.exposure - now.exposure) / FADE));
  const center = weightedMean([atBest.ball.center, now.ball.center], [faded, 1 - faded]);
  const radius = Math.max(...area.map((corner) => distance(corner, center)));
  const meeting = midpoint(center, now.q);
  const ratio = Math.max(0.5, distance(target, meeting) / radius);
  return { ball: { center, radius }, shared: now.q, meeting, ratio };
}

/** One world for each corner as the shared one. */
export const everyWorld = ({ area, casesAtBest }: Dilemma, target: Point): World[] =>
  worstCases(area, target).map((now, i) => worldOf(area, target, now, casesAtBest[i]));

/** In the first the tip is shared, and in the second the worst other corner. The higher ratio is the exposure. */
export function worldsFor(dilemma: Dilemma, target: Point): [World, World] {
  const [{ tip }, worlds] = [dilemma, everyWorld(dilemma, target)];
  const others = worlds.filter(({ shared }) => !samePoint(shared, tip));
  return [
    worlds.find(({ shared }) => samePoint(shared, tip))!,
    // On the mirror line two corners tie, and rounding must not flip the picture between them.
    maxBy(others, ({ ratio }, i) => ratio + 1e-9 * i),
  ];
}
