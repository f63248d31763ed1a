// The form of each key of a scenario, and of the moves in its script.
import * as z from 'zod';
import type { Action, Move } from '../adversary/move.js';
import { TRICK_NAMES } from '../frozen/adversaries/forgery.js';
import { SCHEDULER_NAMES } from '../frozen/adversaries/schedulers.js';
import { STRATEGY_NAMES } from '../frozen/adversaries/strategies/index.js';
import { INGREDIENT_NAMES } from '../protocol/blend.js';
import { RULE_NAMES } from '../protocol/rules.js';
import { LIMITS } from '../simulation/limits.js';
import { ASSUMPTION_NAMES, NETWORK_NAMES, STOP_NAMES } from '../simulation/scenario.js';
import { closedObject, isRecord, parseWith } from './schema.js';

/** The length is checked first, so that a huge list is refused before its items are read. */
const listOf = <Item extends z.ZodType>(item: Item, least: number, most: number) =>
  z
    .array(z.unknown())
    .min(least)
    .max(most)
    .pipe(z.array(item) as z.ZodType<z.output<Item>[], unknown[]>);

// Adding 0 turns -0 into 0, as JSON would.
const coordinate = z
  .number()
  .min(-LIMITS.coordinate)
  .max(LIMITS.coordinate)
  .transform((x) => x + 0);
const point = listOf(coordinate, 1, LIMITS.dimensions);
const count = z.int().min(0).max(LIMITS.nodes);
const isRobotList = (data: unknown): data is number[] =>
  Array.isArray(data) &&
  data.length <= LIMITS.nodes &&
  data.every((x, i) => Number.isInteger(x) && x > (i > 0 ? data[i - 1] : -1));
/** Audiences are most of a large script, so one that is in order is taken without a closer look. */
const robotList = z.union([
  z.custom<number[]>(isRobotList),
  listOf(count, 0, LIMITS.nodes).transform((robots) => [...new Set(robots)]),
]);
const text = z.string().max(LIMITS.nameLength);

/** A liar may claim anything. JSON writes what is not finite as null, and robots ignore it. */
const claimed = z.unknown().transform((x, context) => {
  if (typeof x === 'number') return x + 0;
  if (x === null || (typeof x === 'string' && /^(NaN|-?Infinity)$/.test(x))) return NaN;
  context.issues.push({ code: 'invalid_type', expected: 'number', input: x });
  return z.NEVER;
});

const claim = closedObject({
  from: count,
  at: listOf(claimed, 1, LIMITS.dimensions),
  to: robotList,
});
const delay = closedObject({ late: count, to: robotList });
const shove = closedObject({ shoved: count, at: point });

function parseAction(data: unknown, path: PropertyKey[]): Action {
  const keys = isRecord(data) ? data : {};
  return parseWith('late' in keys ? delay : 'shoved' in keys ? shove : claim, data, path);
}

export const parseMoves = (rounds: unknown[][], path: PropertyKey[]): Move[] =>
  rounds.map((move, round) =>
    move.map((action, index) => parseAction(action, [...path, round, index])),
  );

export const scenarioSchema = closedObject({
  version: z.int().min(1).optional(),
  name: text.optional(),
  robots: listOf(point, 1, LIMITS.nodes),
  names: listOf(text, 0, LIMITS.nodes).optional(),
  byzantine: count.optional(),
  corrupted: listOf(closedObject({ name: text, at: point }).nullable(), 0, LIMITS.nodes).optional(),
  t: count.optional(),
  network: z.enum(NETWORK_NAMES).optional(),
  rule: z.enum([...RULE_NAMES, 'custom']).optional(),
  ruleSource: z.string().max(LIMITS.ruleCharacters).optional(),
  blend: closedObject(
    Object.fromEntries(
      INGREDIENT_NAMES.map((name) => [name, z.number().min(0).max(1e9).optional()]),
    ),
  ).optional(),
  stop: z.enum(STOP_NAMES).optional(),
  epsilon: z.number().positive().optional(),
  maxRounds: z.int().min(0).max(LIMITS.rounds).optional(),
  seed: z.int().optional(),
  adversary: closedObject({
    strategy: z.enum(STRATEGY_NAMES),
    rounds: listOf(listOf(z.unknown(), 0, 4 * LIMITS.nodes), 0, LIMITS.rounds).optional(),
    messages: listOf(z.unknown(), 0, LIMITS.instructions).optional(),
    scheduler: z.enum(SCHEDULER_NAMES).optional(),
    starved: robotList.optional(),
    tricks: z.array(z.enum(TRICK_NAMES)).optional(),
  }).optional(),
  broken: z.array(z.enum(ASSUMPTION_NAMES)).optional(),
  level: text.optional(),
  player: text.optional(),
  assignment: z.int().optional(),
  rate: z.number().optional(),
  guesses: listOf(point, 0, LIMITS.rounds).optional(),
});
