// The form of the session: what one tab or window has open, kept so that it survives a reload.
import * as z from 'zod';
import { isRecord, openObject } from '../schema.js';

const count = z.int().min(0);
const point = z.array(z.number()).readonly();
const moves = z.array(z.array(z.unknown()));

/** How far a match has been played. */
const progress = {
  /** Null while the scenario's own adversary plays. */
  moves: moves.nullable(),
  shown: count.optional(),
  plan: z
    .array(openObject({ liar: count.nullable(), at: point, audience: z.array(count) }))
    .optional(),
  isAssisted: z.boolean().optional(),
  guesses: z.array(point).optional(),
};

export const sessionSchema = openObject({
  version: z.int(),
  /** The address that the page had. A new link wins over the open work. */
  address: z.string().optional(),
  route: openObject({
    screen: z.string(),
    id: z.string().optional(),
    playlist: z.unknown().optional(),
    index: count.optional(),
    startsAtEnd: z.boolean().optional(),
    act: count.optional(),
    isFromDoor: z.boolean().optional(),
    /** Version 1 named the playlist in the editor by its place alone. */
    place: count.optional(),
  }).optional(),
  /** The preset or file that the sandbox opened last. */
  play: openObject({
    ...progress,
    scenario: z.unknown(),
    preset: z.string().optional(),
  }).optional(),
  /** It names its level and does not copy it, so that it follows each build's form of a level. */
  levelMatch: openObject({
    ...progress,
    id: z.string(),
    homework: openObject({ seed: z.int(), student: z.string() }).optional(),
    /** A daily level's, which no file holds. */
    solution: moves.optional(),
  }).optional(),
  /** It comes back at the start of its wave. */
  arcade: openObject({
    seed: z.int(),
    waves: z.array(moves),
    standing: openObject({ score: z.number(), lives: count }),
  }).optional(),
  stepper: openObject({
    spec: openObject({
      scenario: z.unknown(),
      name: z.string().optional(),
      part: count.optional(),
    }),
    branches: z.array(z.array(z.unknown())).min(1),
    branch: count,
    cursor: count,
  }).optional(),
  sandbox: openObject({ scenario: z.unknown(), moves }).nullish(),
  /** Whether `sandbox` is on show, or `play`. Without this key the route decides. */
  showsOwnSandbox: z.boolean().optional(),
  /** The rule and the playlist that this tab is editing, each with its place in the saved list. */
  rule: openObject({ place: count, value: z.string() }).nullish(),
  playlist: openObject({ place: count, value: z.unknown() }).nullish(),
  homework: openObject({ assignment: z.unknown(), student: z.string() }).nullish(),
});

/** The first release called a match's plan its hand. */
function withPlan(match: unknown): unknown {
  if (!isRecord(match) || !('hand' in match)) return match;
  const { hand, ...rest } = match;
  return { ...rest, plan: hand };
}

/** Version 1 had no `version` key, and held a copy of the open level. */
export function sessionFrom1({ play, level: match, ...rest }: Record<string, unknown>) {
  const session = { ...rest, play: withPlan(play) };
  if (!isRecord(match)) return session;
  const { scenario, level, ...played } = match;
  const { id, homework } = isRecord(level) ? level : ({} as Record<string, unknown>);
  return { ...session, levelMatch: { ...played, id, homework } };
}
