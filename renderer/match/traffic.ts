import type { PlannedAction } from '../../src/game/planning/plan.js';
import { samePoint } from '../../src/geometry/point.js';
import type { Delivery } from '../../src/simulation/network.js';
import type { Pulse } from '../scene/picture.js';

/** Beyond this a round's messages are too many to trace, let alone to draw. */
export const MOST_TRACED = 32;
const MOST_PULSES = 220;

function pulseOf(
  { from, to, about, value }: Delivery,
  robots: number,
  plan: readonly PlannedAction[],
): Pulse {
  const bodyOf = (node: number) => {
    if (node < robots) return node;
    const own = plan.filter(({ liar }) => liar === node - robots);
    const speaker = own.find(({ at, audience }) =>
      value ? samePoint(at, value) : audience.includes(to),
    );
    return robots + plan.indexOf(speaker ?? own[0]);
  };
  return { from: bodyOf(from), to: bodyOf(to), isLie: about.some((node) => node >= robots) };
}

function thinned(pulses: Pulse[], robots: number): Pulse[] {
  const stride = Math.ceil(pulses.length / MOST_PULSES);
  return pulses.filter(({ from }, i) => i % stride === 0 || (from >= robots && stride < 4));
}

/** The round's messages, one wave for each kind, in the order in which the kinds first arrived. */
export function wavesOf(
  deliveries: readonly Delivery[],
  robots: number,
  plan: readonly PlannedAction[],
): Pulse[][] {
  return [...new Set(deliveries.map(({ kind }) => kind))].map((kind) =>
    thinned(
      deliveries
        .filter((delivery) => delivery.kind === kind && delivery.to < robots)
        .map((delivery) => pulseOf(delivery, robots, plan)),
      robots,
    ),
  );
}

/** In a crowd only the claims are shown, on their way to their audiences. */
export function claimWave(robots: number, plan: readonly PlannedAction[]): Pulse[] {
  const stride = Math.ceil(
    plan.reduce((sum, { audience }) => sum + audience.length, 1) / MOST_PULSES,
  );
  return plan.flatMap(({ audience }, action) =>
    audience
      .filter((to) => (to + action) % stride === 0)
      .map((to) => ({ from: robots + action, to, isLie: true })),
  );
}
