// A caller's own rule and adversary, kept from changing what the robots hold.
import type { MessageAdversary } from '../adversary/adversary.js';
import { comparePoints, isFinitePoint, type Ball, type Point } from '../geometry/point.js';
import type { Rule } from '../protocol/rules.js';
import { problems } from '../wording/problems.js';
import { InputError } from './input-error.js';

/** Picks a robot's next position. */
export type RuleFunction = (seen: {
  /** The safe area's vertices, as `safeArea` gives them, and its smallest ball. */
  area: Point[];
  ball: Ball;
  /** The positions that the robot accepted, in lexicographic order, which hides who sent them. */
  view: Point[];
  /** From 1, as in the run's `rounds`. */
  round: number;
}) => Point;

const copyOf = (point: Point): Point => [...point];

/** It promises no rate, and is checked for staying in its safe area. */
export function ruleFrom(pick: RuleFunction): Rule {
  if (typeof pick !== 'function') throw new InputError(problems.ruleNotAFunction);
  return {
    reads: 'area',
    staysIn: 'hull',
    contraction: null,
    next({ vertices, ball: { center, radius } }, { values, round }) {
      let point: unknown;
      try {
        point = pick({
          area: vertices.map(copyOf),
          ball: { center: copyOf(center), radius },
          view: values.map(copyOf).toSorted(comparePoints),
          round,
        });
      } catch (cause) {
        throw Object.assign(new InputError(problems.ruleThrew(round, String(cause))), { cause });
      }
      if (Array.isArray(point) && point.length === center.length && isFinitePoint(point))
        return copyOf(point);
      throw new InputError(problems.ruleGaveNoPoint(round, center.length));
    },
  };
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
