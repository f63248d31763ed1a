// A caller's own rule and adversary, kept from changing what the robots hold.
import type { MessageAdversary } from '../adversary/adversary.js';
import {
  comparePoints,
  isFinitePoint,
  largestCoordinate,
  type Ball,
  type Point,
} from '../geometry/point.js';
import type { Area } from '../protocol/area-cache.js';
import type { AreaRule, Context, Rule } from '../protocol/rules.js';
import { problems } from '../wording/problems.js';
import { InputError, RuleError } from './input-error.js';
import { LIMITS } from './limits.js';

/** What a robot knows when it picks its next position. */
export interface Seen {
  /** The safe area's vertices, as `safeArea` gives them, and its smallest ball. */
  area: Point[];
  ball: Ball;
  /** The positions that the robot accepted, in lexicographic order, which hides who sent them. */
  view: Point[];
  /** From 1, as in the run's `rounds`. */
  round: number;
}

/** Picks a robot's next position. */
export type RuleFunction = (seen: Seen) => Point;

const copyOf = (point: Point): Point => [...point];

export const seenBy = ({ vertices, ball }: Area, { values, round }: Context): Seen => ({
  area: vertices.map(copyOf),
  ball: { center: copyOf(ball.center), radius: ball.radius },
  view: values.map(copyOf).toSorted(comparePoints),
  round,
});

export function pointFrom(answer: unknown, { ball: { center } }: Area, round: number): Point {
  if (!Array.isArray(answer) || answer.length !== center.length || !isFinitePoint(answer))
    throw new RuleError(problems.ruleGaveNoPoint(round, center.length));
  if (largestCoordinate([answer]) > LIMITS.coordinate)
    throw new RuleError(problems.ruleGaveFarPoint(round, LIMITS.coordinate));
  return copyOf(answer);
}

/** It promises no rate, and is checked for staying in its safe area. */
export const unprovenRule = (next: AreaRule['next']): Rule => ({
  reads: 'area',
  staysIn: 'hull',
  contraction: null,
  next,
});

export function ruleFrom(pick: RuleFunction): Rule {
  if (typeof pick !== 'function') throw new InputError(problems.ruleNotAFunction);
  return unprovenRule((area, context) => {
    let answer: unknown;
    try {
      answer = pick(seenBy(area, context));
    } catch (cause) {
      const error = new RuleError(problems.ruleThrew(context.round, String(cause)));
      throw Object.assign(error, { cause });
    }
    return pointFrom(answer, area, context.round);
  });
}

function freeze(data: unknown): void {
  if (typeof data !== 'object' || data === null || Object.isFrozen(data)) return;
  for (const part of Object.values(Object.freeze(data))) freeze(part);
}

/** The messages that it sees are the robots' own, so an edit must fail and not change the run. */
export function guarded(adversary: MessageAdversary): MessageAdversary {
  if (typeof adversary !== 'object' || adversary === null)
    throw new InputError(problems.adversaryNotAnObject);
  return {
    liars: adversary.liars,
    keepsRoundsApart: adversary.keepsRoundsApart,
    beginRound: ({ round, positions }, network) =>
      adversary.beginRound?.({ round, positions: positions.map(copyOf) }, network),
    onBroadcast(broadcasts, network) {
      freeze(broadcasts);
      adversary.onBroadcast?.(broadcasts, network);
    },
    next(network) {
      return adversary.next?.(network);
    },
    onDelivery(envelope, network) {
      freeze(envelope);
      adversary.onDelivery?.(envelope, network);
    },
    endRound: (round, network) => adversary.endRound?.(round, network),
  };
}
