import { range } from '../basics/lists.js';
import { isFinitePoint, type Point } from '../geometry/point.js';

/** Liar `from` says that it stands `at` a point, and wants the robots in `to` to accept that. */
export interface Claim {
  from: number;
  at: Point;
  to: number[];
}

/** The scheduler keeps a correct robot's position from all but the robots in `to`. */
export interface Delay {
  late: number;
  to: number[];
}

/** Where `arrival` is broken: the robot ends the round here, and not where it meant to go. */
export interface Shove {
  shoved: number;
  at: Point;
}

export type Action = Claim | Delay | Shove;

/** All that the adversary does in one round. Liars and robots are each counted from 0. */
export type Move = Action[];

export const claimsOf = (move: Move): Claim[] => move.filter((action) => 'from' in action);
export const delaysOf = (move: Move): Delay[] => move.filter((action) => 'late' in action);
export const shovesOf = (move: Move): Shove[] => move.filter((action) => 'shoved' in action);

/** Each speaking liar's claims. */
export function claimsByLiar(move: Move): Map<number, Claim[]> {
  const byLiar = new Map<number, Claim[]>();
  for (const claim of claimsOf(move))
    byLiar.set(claim.from, [...(byLiar.get(claim.from) ?? []), claim]);
  return byLiar;
}

/** The liars that tell every robot one and the same position. Such a liar can be in the common core. */
export const liarsHeardByAll = (move: Move, robots: number): number[] =>
  [...claimsByLiar(move)]
    .filter(
      ([, [claim, second]]) => !second && claim.to.length === robots && isFinitePoint(claim.at),
    )
    .map(([liar]) => liar);

/** Hands each of one liar's claims `count` robots to be sent to, from its own audience if it can. */
export function shareOut(claims: Claim[], robots: number, count: number): number[][] {
  const isTaken = new Uint8Array(robots);
  const shares = claims.map((): number[] => []);
  const fill = (share: number[], pool: number[]) => {
    for (const robot of pool) {
      if (share.length >= count || isTaken[robot]) continue;
      isTaken[robot] = 1;
      share.push(robot);
    }
  };
  claims.forEach(({ to }, i) => fill(shares[i], to));
  for (const share of shares) fill(share, range(robots));
  return shares;
}
