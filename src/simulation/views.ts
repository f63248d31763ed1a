import { range } from '../basics/lists.js';
import { samePoint } from '../geometry/point.js';
import type { Area } from '../protocol/area-cache.js';
import type { Decision } from '../protocol/decision.js';
import { samePairs } from '../protocol/pairs.js';
import type { View } from './record.js';

/** Robots that saw and did the same. */
export interface Group {
  robots: number[];
  decision: Decision;
}

export function groupDecisions(decisions: readonly (Decision | null)[]): Group[] {
  const byTarget = new Map<string, Group[]>();
  const groups: Group[] = [];
  decisions.forEach((decision, robot) => {
    if (!decision) return;
    const key = `${decision.view.length} ${String(decision.target)}`;
    const similar = byTarget.get(key) ?? [];
    const points = decision.safePoints ?? [];
    const same = similar.find(
      ({ decision: { view, safePoints } }) =>
        samePairs(view, decision.view) &&
        (safePoints ?? []).length === points.length &&
        points.every((point, i) => samePoint(point, safePoints![i])),
    );
    if (same) same.robots.push(robot);
    else {
      groups.push({ robots: [robot], decision });
      byTarget.set(key, [...similar, groups[groups.length - 1]]);
    }
  });
  return groups;
}

export const areasOf = (groups: readonly Group[]): Area[] => [
  ...new Set(groups.flatMap(({ decision }) => decision.area ?? [])),
];

/** The nodes that are in every view. */
export function commonSenders(groups: readonly Group[], n: number): number[] {
  const counts = new Int32Array(n);
  for (const { decision } of groups) for (const { from } of decision.view) counts[from]++;
  return range(n).filter((node) => counts[node] === groups.length);
}

export function toViews(groups: readonly Group[], correctCount: number): View[] {
  const shared: View['claims'] = [];
  return groups.map((group) => toView(group, correctCount, shared));
}

/** Views share the latest claim of each liar, since claims are most of a large run's memory. */
function toView({ robots, decision }: Group, correctCount: number, shared: View['claims']): View {
  const { view, dropped, area, safePoints, target } = decision;
  const heard = new Uint8Array(correctCount);
  const claims: View['claims'] = [];
  for (const { from, value } of view) {
    const liar = from - correctCount;
    if (liar < 0) heard[from] = 1;
    else
      claims.push(
        shared[liar]?.at === value ? shared[liar] : (shared[liar] = { from: liar, at: value }),
      );
  }
  const missing: number[] = [];
  heard.forEach((present, robot) => present || missing.push(robot));
  return {
    robots,
    // A copy has no room to grow.
    claims: claims.slice(),
    missing,
    dropped,
    area: area?.vertices ?? [],
    ball: area?.ball ?? null,
    safePoints: safePoints ?? [],
    target,
  };
}
