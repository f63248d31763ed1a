import { claimsByLiar, claimsOf, delaysOf, type Move } from '../../adversary/move.js';
import { FAR, mostDelays } from '../../adversary/situation.js';
import { range } from '../../basics/lists.js';
import {
  along,
  distance,
  nearestIndex,
  samePoint,
  subtract,
  type Point,
} from '../../geometry/point.js';
import type { View } from '../../simulation/record.js';
import type { Scenario } from '../../simulation/scenario.js';
import { problems } from '../../wording/problems.js';
import type { History, Played } from '../goals/history.js';

/** What a level lets the liars do, beyond what the protocol does. */
export interface Limits {
  scenario: Pick<Scenario, 'network' | 't' | 'byzantine'>;
  /** How many claims each liar may make in a round. */
  claimsPerLiar: number;
  mostLiesPerView?: number;
  /** How often a robot may accept a lie, over the whole level. */
  budget?: number;
  /** The only places that can be claimed. */
  pads?: Point[];
  /** Each liar starts somewhere, and goes at most so many of the robots' radii in a round. */
  range?: { radii: number; starts: Point[] };
  /** How far out a claim can be, in radii. */
  rim?: number;
}

export interface Breach {
  limit: 'view' | 'budget' | 'claims' | 'place' | 'delays';
  reason: string;
  /** The robots that accepted too many lies, where that is the fault. */
  crowded?: number[];
}

/** A claim that is dragged to a boundary lands on it but for rounding. */
const SLACK = 1 + 1e-6;

export const liesIn = (rounds: readonly Played[]): number =>
  rounds
    .flatMap(({ views }) => views)
    .reduce((sum, { robots, claims }) => sum + robots.length * claims.length, 0);

/** The circle that a liar can reach in the next round, where the level has a range. */
export function reachOf({ range: limit }: Limits, history: History, liar: number) {
  if (!limit) return null;
  const last = history.flatMap(({ move }) => claimsOf(move)).findLast(({ from }) => from === liar);
  return { center: last?.at ?? limit.starts[liar], radius: limit.radii * history.at(-1)!.radius };
}

/** The place nearest to `point` that a liar's pads and range allow. */
export function nearestAllowed(
  limits: Limits,
  history: History,
  liar: number,
  point: Point,
): Point {
  if (limits.pads) return limits.pads[nearestIndex(limits.pads, point)];
  const reach = reachOf(limits, history, liar);
  const excess = reach ? distance(point, reach.center) / reach.radius : 0;
  return reach && excess > SLACK
    ? along(reach.center, subtract(point, reach.center), 1 / excess)
    : point;
}

function placeProblem(limits: Limits, history: History, liar: number, at: Point): string | null {
  const { pads, rim = FAR } = limits;
  const { center, radius } = history.at(-1)!;
  if (pads) return pads.some((pad) => samePoint(pad, at)) ? null : problems.offPads(liar);
  if (!(distance(at, center) <= rim * radius * SLACK)) return problems.beyondRim(liar, rim);
  return nearestAllowed(limits, history, liar, at) === at ? null : problems.outOfRange(liar);
}

/**
 * What a level allows in the round after `history`: the controls, the search and `verify` all ask
 * this. Lies are counted in the views, since an audience is only a wish.
 */
export function breachOf(limits: Limits, history: History, played: Played): Breach | null {
  const { scenario, claimsPerLiar, mostLiesPerView = Infinity, budget } = limits;
  const crowded = played.views.filter(({ claims }) => claims.length > mostLiesPerView);
  if (crowded.length > 0) {
    const [{ robots, claims }] = crowded;
    const reason = problems.crowdedView(robots[0], claims.length, mostLiesPerView);
    return { limit: 'view', reason, crowded: crowded.flatMap((view) => view.robots) };
  }
  const lies = budget === undefined ? 0 : liesIn([...history, played]);
  if (lies > (budget ?? 0)) return { limit: 'budget', reason: problems.overBudget(lies, budget!) };
  for (const [liar, claims] of claimsByLiar(played.move)) {
    if (claims.length > claimsPerLiar)
      return {
        limit: 'claims',
        reason: problems.tooManyClaims(liar, claims.length, claimsPerLiar),
      };
    for (const { at } of claims) {
      const reason = placeProblem(limits, history, liar, at);
      if (reason) return { limit: 'place', reason };
    }
  }
  const delays = delaysOf(played.move).length;
  const most = mostDelays(scenario.network, scenario.t, scenario.byzantine);
  return delays > most ? { limit: 'delays', reason: problems.delaysOnLevel(delays, most) } : null;
}

/** A move as it is meant, before the engine has played it: each robot accepts what it is told. */
export function asIntended(move: Move, robots: number): Played {
  const views = range(robots).map((robot) => ({ robots: [robot], claims: [] as View['claims'] }));
  for (const claim of claimsOf(move)) for (const robot of claim.to) views[robot].claims.push(claim);
  return { move, views };
}
