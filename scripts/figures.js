// Prints the measured tables of docs/paper.md and docs/playing.md. Every run is seeded.
import { RULE_NAMES, simulate } from 'ballmidpoint';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { gaussian } from '../bench/measure.js';

/** @import { Point, Run } from 'ballmidpoint' */

const STRATEGIES = /** @type {const} */ (['greedy', 'corners', 'square', 'random']);
const MOST_ROUNDS = 45;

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

/**
 * @param {'sync' | 'async'} network
 * @param {Point[][]} starts
 */
function printRates(network, starts) {
  console.log(`\n${network}, n = ${starts[0].length + 4}, t = 4\n`);
  printRow('Rule', 'Worst ratio', 'In diameter', 'Worst rate', 'Rounds to ε', 'Messages a round');
  for (const rule of RULE_NAMES) {
    const runs = starts.flatMap((robots) =>
      STRATEGIES.map((strategy) =>
        simulate({
          robots,
          byzantine: 4,
          network,
          rule,
          maxRounds: MOST_ROUNDS,
          adversary: { strategy },
        }),
      ),
    );
    if (runs.some(({ violations }) => violations.length > 0))
      throw new Error(`A check failed for ${rule}.`);
    /** @param {(run: Run) => number | number[]} measure */
    const most = (measure) => Math.max(...runs.flatMap(measure));
    /** @type {(size: 'radius' | 'diameter') => (run: Run) => number[]} */
    const steps = (size) => (run) =>
      run.rounds.slice(1).map((round, i) => round[size] / run.rounds[i][size]);
    /** @param {Run} run */
    const rateToEpsilon = ({ rounds, roundsToEpsilon }) => {
      const last = roundsToEpsilon ?? rounds.length - 1;
      return (rounds[last].radius / rounds[0].radius) ** (1 / last);
    };
    const rounds = most((run) => run.roundsToEpsilon ?? Infinity);
    printRow(
      `\`${rule}\``,
      ...[steps('radius'), steps('diameter'), rateToEpsilon].map(most).map(digits),
      rounds < Infinity ? rounds : 'never',
      most((run) => run.rounds[1].messages).toLocaleString('en'),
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

printRates('sync', [
  startOf('corners-sync'),
  startOf('square-sync'),
  startOf('bow-tie-sync-ball-midpoint'),
  gaussian(9),
]);
printRates('async', [
  startOf('corners-async'),
  [...startOf('bow-tie-async-ball-midpoint'), [0, 0]],
  gaussian(17),
]);
printBestAttacks();
