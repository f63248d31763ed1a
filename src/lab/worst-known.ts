import * as z from 'zod';
import { byFileName } from '../basics/bundled.js';
import { parseScenario } from '../formats/scenario.js';
import { closedObject, parseWith } from '../formats/schema.js';
import { ATTACK_KINDS } from '../frozen/blend/book.js';
import type { RuleChoice } from '../simulation/scenario.js';
import { duelUntil, type DuelState } from './duel.js';
import { trialOf } from './trial.js';

/** The worst round and the slowest run known against each rule, from `npm run attacks`. */
const FILES = byFileName(
  import.meta.glob('../../assets/attacks/*.json', { eager: true, import: 'default' }),
);

const attack = closedObject({
  kind: z.enum(ATTACK_KINDS),
  size: z.number().optional(),
  scenario: z.unknown().transform(parseScenario),
});
const fileSchema = closedObject({ round: attack, run: attack });

/** The worst attacks known on a rule, played afresh. A rule that has none on file gets a short duel. */
export function worstKnown(
  rule: RuleChoice,
): Pick<DuelState, 'worstRound' | 'worstRun' | 'leaving'> {
  const file = FILES.get(rule.rule);
  if (!file) return duelUntil(rule, ({ passes }) => passes >= 1);
  const { round, run } = parseWith(fileSchema, file);
  const [worstRound, worstRun] = [trialOf(round, rule), trialOf(run, rule)];
  const leaving = [worstRound, worstRun].find(({ leavesArea }) => leavesArea) ?? null;
  return { worstRound, worstRun, leaving };
}
