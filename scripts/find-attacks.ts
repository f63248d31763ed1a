// Duels each built-in rule, and writes the worst attacks found to assets/attacks/.
import { writeFileSync } from 'node:fs';
import { formatJson } from '../src/formats/json.js';
import { duelUntil } from '../src/lab/duel.js';
import type { Trial } from '../src/lab/trial.js';
import { RULE_NAMES } from '../src/protocol/rules.js';

const PASSES = 12;

const attackOf = ({ kind, size, scenario }: Trial) => ({ kind, size, scenario });

const named = process.argv.slice(2);
for (const rule of RULE_NAMES.filter((name) => named.length === 0 || named.includes(name))) {
  const { worstRound, worstRun } = duelUntil({ rule }, ({ passes }) => passes >= PASSES);
  const attacks = { round: attackOf(worstRound), run: attackOf(worstRun) };
  writeFileSync(`assets/attacks/${rule}.json`, `${formatJson(attacks, 5)}\n`);
  console.log(
    `${rule}: ${worstRound.ratio} (${worstRound.kind}), ${worstRun.rate} (${worstRun.kind})`,
  );
}
