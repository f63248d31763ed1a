// Zod's findings, turned into one plain message.
import { closest, distance } from 'fastest-levenshtein';
import * as z from 'zod';
import { InputError } from '../simulation/input-error.js';
import { problems } from '../wording/problems.js';

// Zod would otherwise probe for `eval`, which the app's content security policy forbids.
z.config({ jitless: true });

const plain = (word: string) =>
  word
    .slice(0, 60)
    .toLowerCase()
    .replace(/[^a-z\d]/g, '');

/** The choice that was most likely meant, if any is near. */
function likelyMeant(word: unknown, choices: readonly string[]): string | undefined {
  if (typeof word !== 'string') return undefined;
  const [typed, options] = [plain(word), choices.map(plain)];
  const nearest = closest(typed, options);
  const match =
    distance(typed, nearest) <= Math.min(2, Math.floor(typed.length / 2))
      ? nearest
      : options.find(
          (option) =>
            Math.min(option.length, typed.length) > 2 &&
            (option.startsWith(typed) || typed.startsWith(option)),
        );
  return match === undefined ? undefined : choices[options.indexOf(match)];
}

/** An object that refuses unknown keys, and suggests the right one. */
export function closedObject<Shape extends z.ZodRawShape>(shape: Shape) {
  const known = Object.keys(shape);
  return z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? problems.unknownKey(issue.keys[0], known, likelyMeant(issue.keys[0], known))
        : undefined,
  });
}

/**
 * An object that keeps the keys that it does not list, because a newer build may have added them.
 * Its type has only the listed keys, so that a misspelt one is still a type error.
 */
export const openObject = <Shape extends z.ZodRawShape>(shape: Shape): z.ZodObject<Shape> =>
  z.looseObject(shape) as z.ZodObject<Shape>;

function causeOf(issue: z.core.$ZodRawIssue): string | undefined {
  const { input } = issue;
  if (input === undefined) return problems.required;
  const length = typeof input === 'string' || Array.isArray(input) ? input.length : null;
  switch (issue.code) {
    case 'invalid_type':
      return problems.wrongType(issue.expected, input);
    case 'too_small':
      return length === null
        ? problems.tooSmall(Number(issue.minimum), issue.inclusive ?? true, input)
        : problems.tooShort;
    case 'too_big':
      return length === null
        ? problems.tooLarge(Number(issue.maximum), input)
        : problems.tooLong(Number(issue.maximum), length);
    case 'invalid_value': {
      const choices = issue.values.map(String);
      return problems.notAChoice(input, choices, likelyMeant(input, choices));
    }
    default:
      return undefined;
  }
}

const keyOf = (path: PropertyKey[]) =>
  path
    .map((part) => (typeof part === 'number' ? `[${part}]` : `.${String(part)}`))
    .join('')
    .replace(/^\./, '');

export function parseWith<Schema extends z.ZodType>(
  schema: Schema,
  data: unknown,
  at: PropertyKey[] = [],
): z.output<Schema> {
  const result = schema.safeParse(data, { error: causeOf });
  if (result.success) return result.data;
  // A misspelt key also makes the right one go missing, and is the better thing to point at.
  const { issues } = result.error;
  const issue = issues.find(({ code }) => code === 'unrecognized_keys') ?? issues[0];
  // The last alternative of a union is the one that explains.
  const inner = issue.code === 'invalid_union' ? issue.errors.at(-1)?.[0] : undefined;
  throw new InputError(
    problems.atKey(keyOf([...at, ...issue.path, ...(inner?.path ?? [])]), (inner ?? issue).message),
  );
}

export const isRecord = (data: unknown): data is Record<string, unknown> =>
  typeof data === 'object' && data !== null && !Array.isArray(data);

const KINDS = ['playlist', 'assignment', 'hand-in'] as const;

/** Scenarios and replays have none. */
export const kindOf = (data: unknown) => KINDS.find((kind) => isRecord(data) && data.kind === kind);
