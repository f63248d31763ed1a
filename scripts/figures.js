// Prints the measured tables of docs/paper.md and docs/levels.md. Every run is seeded.
import { RULE_NAMES, simulate } from 'ballmidpoint';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';

/** @import { Point } from 'ballmidpoint' */

/** @param {(string | number)[]} cells */
const printRow = (...cells) => console.log(`| ${cells.join(' | ')} |`);
/**
 * @param {string} name
 * @returns {Point[]}
 */
const startOf = (name) =>
  JSON.parse(readFileSync(`test/vectors/scenarios/${name}.json`, 'utf8')).robots;
/** @param {number} ratio */
const digits = (ratio) => (ratio < 10 ? ratio.toFixed(4) : ratio.toFixed(0));

/** The attacks on file are the worst that `npm run attacks` has found. */
function printRules() {
  printRow('Rule', 'One round', 'Eight rounds', 'By', 'Common attack', 'Messages a round');
  for (const rule of RULE_NAMES) {
    const known = JSON.parse(readFileSync(`assets/attacks/${rule}.json`, 'utf8'));
    const [round, run] = [known.round, known.run].map(({ scenario }) => simulate(scenario));
    const common = /** @type {const} */ (['sync', 'async']).map((network) =>
      simulate({
        robots: startOf(`corners-${network}`),
        byzantine: 4,
        network,
        rule,
        maxRounds: 8,
        adversary: { strategy: 'corners' },
      }),
    );
    if ([round, run, ...common].some(({ violations }) => violations.length > 0))
      throw new Error(`A check failed for ${rule}.`);
    printRow(
      `\`${rule}\``,
      digits(Math.max(...round.rounds.map(({ ratio }) => ratio ?? 0))),
      digits(run.rate ?? 0),
      [known.run.kind, known.run.size].join(' '),
      common.map(({ rate }) => digits(rate ?? 0)).join(', '),
      common.map(({ rounds }) => rounds[1].messages.toLocaleString('en')).join(', '),
    );
  }
}

function printBestAttacks() {
  console.log('\nBest rates found\n');
  printRow('Liars', '1 round', '4 rounds', '8 rounds');
  for (const byzantine of [2, 3]) {
    const input = JSON.stringify({
      robots: startOf('corners-sync')
        .filter((_, i) => i % 2 === 0)
        .concat(
          byzantine === 3
            ? [
                [0, 0],
                [0, 0],
              ]
            : [],
        ),
      byzantine,
    });
    const rates = ['1', '4', '8'].map((rounds) => {
      const args = ['dist/node/cli.js', 'attack', '-', '--rounds', rounds, '--passes', '6'];
      return JSON.parse(
        execFileSync(process.execPath, args, { input, stdio: 'pipe', encoding: 'utf8' }),
      ).rate;
    });
    printRow(byzantine, ...rates.map(digits));
  }
}

printRules();
printBestAttacks();
