import * as z from 'zod';
import { ATTACK_FILES } from '../../assets/attacks/index.js';
import { parseScenario } from '../formats/scenario.js';
import { closedObject, parseWith } from '../formats/schema.js';
import { ATTACK_KINDS } from '../frozen/blend/book.js';
import type { RuleChoice } from '../simulation/scenario.js';
import { duelUntil, type DuelState } from './duel.js';
import { trialOf } from './trial.js';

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
  const file = ATTACK_FILES.find(({ run }) => run.scenario.rule === rule.rule);
  if (!file) return duelUntil(rule, ({ passes }) => passes >= 1);
  const { round, run } = parseWith(fileSchema, file);
  const [worstRound, worstRun] = [trialOf(round, rule), trialOf(run, rule)];
  const leaving = [worstRound, worstRun].find(({ leavesArea }) => leavesArea) ?? null;
  return { worstRound, worstRun, leaving };
}
