import { range } from '../basics/lists.js';
import { commonPoint, isNearHull } from '../geometry/nearest.js';
import type { Point } from '../geometry/point.js';
import { dropSurplus } from '../protocol/decision.js';
import type { Rule } from '../protocol/rules.js';
import type { Setup } from '../protocol/setup.js';
import type { Round, Witness } from './record.js';
import { distanceTolerance } from './tolerance.js';
import { areasOf, type Group } from './views.js';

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

/** The proof's own point and the rule's ball around it. Null unless that point is in every area. */
export function witnessOf(
  setup: Setup,
  { witness }: Rule,
  before: Round,
  groups: readonly Group[],
  core: number[] | null,
): Witness | null {
  const areas = areasOf(groups);
  const q = areas.length > 0 && provenPoint(setup, groups, core);
  const tolerance = distanceTolerance(before.positions, before.radius);
  if (!q || areas.some(({ vertices }) => !isNearHull(q, vertices, tolerance))) return null;
  return {
    q,
    center: witness?.center(before.center, q) ?? before.center,
    radius: before.radius * (witness?.radius(setup.dimension) ?? 1),
  };
}

/** Whether any point lies in all the regions. It takes on one at a time, since few ever bind. */
export function shareAPoint(regions: readonly Point[][], tolerance: number): boolean {
  const binding: Point[][] = [];
  for (
    let point: Point | null = regions[0][0];
    point;
    point = commonPoint(binding, tolerance / 2)
  ) {
    const candidate = point;
    const missed = regions.find((vertices) => !isNearHull(candidate, vertices, tolerance));
    if (!missed) return true;
    if (binding.includes(missed)) break;
    if (binding.push(missed) === 1) binding.push(regions[0]);
  }
  return false;
}
