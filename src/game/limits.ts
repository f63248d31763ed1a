import { claimsByLiar, claimsOf, delaysOf, type Move } from '../adversary/move.js';
import { FAR, mostDelays } from '../adversary/situation.js';
import { distance, range, type Ball } from '../geometry/point.js';
import type { View } from '../simulation/record.js';
import type { Scenario } from '../simulation/scenario.js';
import { problems } from '../wording/problems.js';

/** What a level lets the liars do, beyond what the protocol does. */
export interface Limits {
  scenario: Pick<Scenario, 'network' | 't' | 'byzantine'>;
  /** How many claims each liar may make in a round. */
  claimsPerLiar: number;
  mostLiesPerView?: number;
}

/** A round's move, and the views that came of it. */
export interface Played {
  move: Move;
  views: readonly Pick<View, 'robots' | 'claims'>[];
}

export interface Breach {
  reason: string;
  /** The robots that accepted too many lies, where that is the fault. */
  crowded?: number[];
}

/** A claim that is dragged to the rim lands on it but for rounding. */
const RIM_SLACK = 1 + 1e-6;

/**
 * What a level allows: the controls, the search and `verify` all ask this. `before` is the robots'
 * ball as the round began. Lies are counted in the views, since an audience is only a wish.
 */
export function breachOf(limits: Limits, before: Ball, { move, views }: Played): Breach | null {
  const { scenario, claimsPerLiar, mostLiesPerView = Infinity } = limits;
  const crowded = views.filter(({ claims }) => claims.length > mostLiesPerView);
  if (crowded.length > 0) {
    const [{ robots, claims }] = crowded;
    return {
      reason: problems.crowdedView(robots[0], claims.length, mostLiesPerView),
      crowded: crowded.flatMap((view) => view.robots),
    };
  }
  for (const [liar, claims] of claimsByLiar(move)) {
    if (claims.length > claimsPerLiar)
      return { reason: problems.tooManyClaims(liar, claims.length, claimsPerLiar) };
    const isWithinRim = claims.every(
      ({ at }) => distance(at, before.center) <= FAR * before.radius * RIM_SLACK,
    );
    if (!isWithinRim) return { reason: problems.beyondRim(liar, FAR) };
  }
  const delays = delaysOf(move).length;
  const most = mostDelays(scenario.network, scenario.t, scenario.byzantine);
  return delays > most ? { reason: problems.delaysOnLevel(delays, most) } : null;
}

/** A move as it is meant, before the engine has played it: each robot accepts what it is told. */
export function asIntended(move: Move, robots: number): Played {
  const views = range(robots).map((robot) => ({ robots: [robot], claims: [] as View['claims'] }));
  for (const claim of claimsOf(move)) for (const robot of claim.to) views[robot].claims.push(claim);
  return { move, views };
}
