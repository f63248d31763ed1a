// What the command line says.
import { counted, formatCount, formatLength, formatRatio } from './numbers.js';

/** As much of a run's record as these sentences read. */
interface Run {
  n: number;
  t: number;
  byzantine: number;
  network: string;
  rule: string;
  epsilon: number;
  rate: number | null;
  gathered: boolean;
  ending: string | null;
  rounds: readonly unknown[];
}

export const outcomeOf = ({ gathered, ending, rounds }: Run): string => {
  const after = `after ${counted(rounds.length - 1, 'round')}`;
  if (gathered) return `Gathered ${after}`;
  if (ending === 'precision') return `Out of precision, and not within ε, ${after}`;
  if (ending === 'deadlock') return `Deadlocked ${after}`;
  return ending === 'scattered' ? `Scattered out of range ${after}` : `Not gathered ${after}`;
};

export const verdictOf = (valid: boolean | null): string =>
  valid === null ? 'not verifiable' : valid ? 'valid' : 'invalid';

export const terminal = {
  about: 'Robots gather by smallest enclosing balls, and liars try to slow them.',
  commands: {
    play: 'serve the game on this computer and open it in a browser',
    run: 'run a scenario, or a CSV of positions',
    attack: 'search for the slowest convergence, and print it as a replay',
    duel: 'attack a rule with rings, rectangles and the search',
    verify: 'recompute replays and rank them',
    sweep: 'run seeds × rules × adversaries into CSV',
    soak: 'run seeded random scenarios and check every round',
  },
  options: {
    file: 'a scenario, or a table of positions; - for standard input',
    optionalFile:
      'a scenario or table of positions; without one, each seed scatters its own robots',
    replays: 'replays or hand-ins, or folders of them; and their assignment, if any',
    gradebook: 'print one row for each student, and not for each replay',
    verifySeconds: 'give up on a file that takes longer than this to recompute',
    json: 'print JSON',
    csv: 'print CSV',
    transpose: 'read each column of a table as a robot',
    columns: "a table's coordinates, by title or by number from 1, such as lon,lat",
    byzantine: 'the number of liars',
    t: 'the number of liars tolerated',
    epsilon: 'the radius to reach',
    maxRounds: 'stop after this many rounds',
    seed: 'the seed of all chance',
    starved: 'the robots that the starving scheduler serves last, such as 0,2',
    choice: (choices: readonly string[]) => choices.join(', '),
    list: (choices: readonly string[]) => `any of ${choices.join(', ')}, with commas between`,
    ruleFile: 'a JavaScript module whose default export is the rule; it runs inside QuickJS',
    duellist: (rules: readonly string[]) => `a rule file, or one of ${rules.join(', ')}`,
    duelOut: 'save the slowest run as a replay',
    port: 'the port to serve on (default: 8707, or any free one)',
    noOpen: 'do not open a browser',
    attackRounds: "rounds to plan (default: the scenario's maxRounds, or 4)",
    seconds: 'how long to search',
    passes: 'search this many passes instead, with the same result on any machine',
    snapped: "keep to the spots that a player's claim snaps to",
    seeds: 'a count, or a range such as 5..20',
    robots: 'correct robots to scatter',
    dimension: 'their dimension',
    workers: 'worker threads (default: one for each core)',
    shard: 'run only part i of k, such as 1/4',
    out: 'write to this file',
    soakRounds: 'run at least this many rounds',
    firstSeed: 'the first seed',
  },
  notANumber: 'It must be a number.',
  noColumns: 'It must name at least one column.',
  notPositive: 'It must be a number above 0.',
  oneDuellist: 'name one rule, or one rule file.',
  notACount: (least: number, most: number) => `It must be a whole number from ${least} to ${most}.`,
  badSeeds: (most: number) =>
    `It must be a count up to ${formatCount(most)}, or a range such as 5..20.`,
  badShard: 'It must be i/k with i from 1 to k, such as 1/4.',
  cannotServe: (port: number, code: string) =>
    `port ${port} cannot be used (${code}). Choose another with --port.`,
  notBuilt: 'the web build is missing. Run "npm run build".',
  serving: (url: string) => `Ball Midpoint is at ${url} (Ctrl+C stops it)`,
  note: (text: string) => `note: ${text}`,
  error: (text: string) => `ballmidpoint: ${text}`,

  setting: ({ n, t, byzantine, network, rule, epsilon }: Run) =>
    `n = ${n}, t = ${t}, f = ${byzantine}, ${network}, ${rule}, ε = ${formatLength(epsilon)}`,
  playing: (round: number, areas: number, radius: number, seconds: number) =>
    `Round ${round}${areas > 0 ? `, safe area ${formatCount(areas)}` : ''}, radius ${formatLength(radius)}, ${Math.floor(seconds)} s. Ctrl+C prints what is done.`,
  interrupted: (rounds: number) => `Interrupted, with ${counted(rounds, 'round')} done.`,
  roundColumns: ['round', 'radius', 'diameter', 'ratio', 'views', 'messages'],
  summary: (run: Run) =>
    `${run.ending ? outcomeOf(run) : `Stopped after ${counted(run.rounds.length - 1, 'round')}`}, at a rate of ${formatRatio(run.rate, 6)}.`,
  allHeld: 'Every check held.',
  causes: {
    expected: 'Fell, as expected',
    rule: 'VIOLATED by your rule',
    bug: 'VIOLATED, which is a bug',
  },
  fell: (guarantee: string, cause: string, rounds: number, first: number, message: string) =>
    `${cause}: ${guarantee}, in ${counted(rounds, 'round')}. Round ${first}: ${message}`,
  attackFound: (rate: number | null, rounds: number) =>
    `Best found: a rate of ${formatRatio(rate, 6)} over ${counted(rounds, 'round')}.`,
  twoAssignments: 'these files hold two assignments. Mark one at a time.',
  rankColumns: ['rank', 'level', 'player', 'rate', 'verdict', 'file', 'stars', 'score'],
  soakSummary: (rounds: number, scenarios: number, failures: number, worst: number) =>
    `${counted(rounds, 'round')} in ${counted(scenarios, 'scenario')}: ${counted(failures, 'failure')}. Worst BallMidpoint ratio: ${formatRatio(worst, 9)}.`,
  soakColumns: ['covered', 'rounds'],
  soakFailure: (messages: string[]) => `${messages[0]} This scenario reproduces it:`,
};
