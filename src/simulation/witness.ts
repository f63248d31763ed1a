import { commonPoint, isNearHull } from '../geometry/nearest.js';
import { range, type Point } from '../geometry/point.js';
import { dropSurplus } from '../protocol/decision.js';
import type { Setup } from '../protocol/setup.js';
import type { Group } from './views.js';

/** The point that the proof picks: in the safe area of all accepted values, or of the common core. */
function provenPoint(setup: Setup, groups: readonly Group[], core: number[] | null): Point | null {
  const accepted = range(setup.n).map((): Point | null => null);
  for (const { decision } of groups)
    for (const { from, value } of decision.view) accepted[from] = value;
  const values = (core?.map((node) => accepted[node]) ?? accepted).filter(
    (value) => value !== null,
  );
  const drop = core ? setup.t : dropSurplus(setup, values.length);
  return setup.areas.areaOf(values, drop)?.ball.center ?? null;
}

/** A point that lies in every robot's safe area, or null if they share none. */
export function sharedPoint(
  setup: Setup,
  groups: readonly Group[],
  core: number[] | null,
  tolerance: number,
): Point | null {
  const areas = [...new Set(groups.flatMap(({ decision }) => decision.area ?? []))];
  let point = provenPoint(setup, groups, core) ?? areas[0].ball.center;
  // Where an assumption is broken the proof's point can fail although another would do.
  const binding: Point[][] = [];
  for (;;) {
    const candidate = point;
    const missed = areas.find(({ vertices }) => !isNearHull(candidate, vertices, tolerance));
    if (!missed) return candidate;
    if (binding.includes(missed.vertices)) return null;
    binding.push(missed.vertices);
    const next = commonPoint(binding, tolerance / 2);
    if (!next) return null;
    point = next;
  }
}
