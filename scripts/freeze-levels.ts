// Copies the rules of each new level into src/frozen/, with its solution if it can be homework.
import { readFileSync, writeFileSync } from 'node:fs';
import { formatJson } from '../src/formats/json.js';
import { canBeHomework } from '../src/frozen/starts/homework.js';
import { FROZEN_LEVELS, type FrozenLevel } from '../src/frozen/starts/levels.js';
import { CAMPAIGN } from '../src/game/campaign/campaign.js';
import { shippedSolution } from '../src/game/campaign/solutions.js';
import { RULE_KEYS } from '../src/game/levels/level-file.js';
import { InputError } from '../src/simulation/input-error.js';

function rulesInFile(id: string): FrozenLevel['rules'] {
  const file = JSON.parse(readFileSync(`assets/levels/${id}.json`, 'utf8'));
  return { id, ...Object.fromEntries(RULE_KEYS.map((key) => [key, file[key]])) };
}

const entries = [...FROZEN_LEVELS];
for (const { id, isAssignable, goal } of CAMPAIGN) {
  let entry = entries.find(({ rules }) => rules.id === id);
  if (!entry) {
    entries.push((entry = { rules: rulesInFile(id) }));
    console.log(`${id}: its rules are frozen.`);
  }
  if (!isAssignable || entry.solution) continue;
  if (!canBeHomework(goal))
    throw new InputError(
      `${id}: src/frozen/starts/homework.ts cannot carry its goal to a new start.`,
    );
  entry.solution = shippedSolution(id)?.adversary.rounds;
  if (!entry.solution)
    throw new InputError(`${id} has no solution. Run: npm run solutions -- ${id}`);
  console.log(`${id}: its students' starts are frozen.`);
}
writeFileSync('src/frozen/starts/levels.json', `${formatJson(entries, 3)}\n`);
