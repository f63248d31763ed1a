// What is said of input that cannot be used: the cause, and what would work.
import { counted, formatCount, shortList } from './numbers.js';

export const quoted = (text: string) =>
  JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
const suggestion = (meant?: string) => (meant ? ` Did you mean ${quoted(meant)}?` : '');
const onLine = (line?: number) => (line ? ` on line ${line}` : '');

interface Shortage {
  n: number;
  t: number;
  factor: number;
  network: string;
  needed: number;
  most: number;
  alsoLiars: boolean;
}

export const problems = {
  inFile: (file: string, cause: string) => `${file}: ${cause}`,
  atKey: (key: string, cause: string) => (key ? `${key}: ${cause}` : cause),
  atLine: (line: number, cause: string) => `line ${line}: ${cause}`,

  moreLiarsThanTolerated: (f: number, t: number, robots: number) =>
    `There ${f === 1 ? 'is' : 'are'} ${counted(f, 'liar')}, but only t = ${t} ${t === 1 ? 'is' : 'are'} tolerated. Set t to ${f} (with at least ${robots} correct robots) or byzantine to ${t}, or break "resilience" on purpose.`,
  tooFewRobots: ({ n, t, factor, network, needed, most, alsoLiars }: Shortage) =>
    `n = ${n} is too few for t = ${t}: ${network === 'sync' ? 'a synchronous' : 'an asynchronous'} network here needs n > ${factor}t. Use at least ${needed} correct robots, or set ${alsoLiars ? 'byzantine and t' : 't'} to at most ${most}, or break "resilience" on purpose.`,
  toleratesAll: (t: number, n: number) =>
    `${t} leaves nobody to listen to. It must be below n = ${n}.`,
  tooManyNodes: (n: number, most: number, dimension: number) =>
    `${formatCount(n)} robots and liars are too many: these settings allow at most ${formatCount(most)} in ${counted(dimension, 'dimension')}.`,
  tooMuchMemory: (rounds: number) =>
    `the record of this run would not fit in 2 GB of memory. Set maxRounds (--max-rounds) to at most ${rounds}, or use fewer robots or liars.`,
  tooManyEchoes: (liars: number, robots: number) =>
    `the echoes that ${counted(liars, 'liar')} would send ${counted(robots, 'robot')} do not fit in 2 GB of memory. Use fewer of either, or one claim for each liar and no more liars than t.`,
  tooSlow: (seconds: number) =>
    `not verified: recomputing it takes more than ${counted(seconds, 'second')}.`,
  wrongDimension: (found: number, wanted: number) =>
    `has ${counted(found, 'coordinate')}, but the first robot has ${wanted}.`,
  nameCount: (names: number, robots: number) =>
    `has ${counted(names, 'name')} for ${counted(robots, 'robot')}. Give one for each.`,
  noSuchRobot: (robot: number, robots: number) =>
    `there is no robot ${robot}. They are numbered from 0 to ${robots - 1}.`,
  noSuchLiar: (liar: number, liars: number) =>
    `there is no liar ${liar}. ${liars === 0 ? 'Set "byzantine" to have some.' : `They are numbered from 0 to ${liars - 1}.`}`,
  delayNeedsAsync: 'a robot can be late only when "network" is "async".',
  tooManyDelays: (delayed: number, most: number, core: number) =>
    `${counted(delayed, 'robot')} would be late, but this move leaves room for ${most}: n − t = ${core} values must reach every robot in time. A liar's value is one of them if it sends a single claim to all robots.`,
  shoveNeedsArrival: 'a robot can be shoved only when "arrival" is broken.',
  coreNeedsAsync:
    'only an asynchronous network has a common core to break. Set "network" to "async".',
  schedulerNeedsAsync: 'only an asynchronous network has a scheduler. Set "network" to "async".',
  arrivalNeedsSync: '"arrival" needs a round clock to be late for. Set "network" to "sync".',
  roundsNeedScript: 'only the strategy "script" has rounds.',
  planeOnly: (dimension: number) =>
    `The app draws a line or the plane, and these robots have ${counted(dimension, 'coordinate')}. Run the file with "ballmidpoint run".`,

  ruleNotAFunction: 'rule: must be a function. Name a built-in rule in the scenario.',
  ruleDimension: (rule: string, most: number, dimension: number) =>
    `${rule === 'custom' ? 'a blend' : quoted(rule)} works in up to ${most} dimensions, and these robots have ${dimension}. "ball-midpoint" works in any.`,
  oneRule:
    '"custom" goes with exactly one of "ruleSource" and "blend", and any other rule with neither.',
  emptyBlend: 'needs at least one weight above 0.',
  ruleDoesNotLoad: (cause: string, line?: number) =>
    `the rule does not load${onLine(line)}: ${cause}`,
  ruleHasNoExport:
    'the rule must export a function, with no "await" before it: export default ({ area, ball }) => ball.center',
  ruleThrew: (round: number, cause: string, line?: number) =>
    `in round ${round} the rule threw${onLine(line)}${line ? ':' : ''} ${cause}`,
  ruleLoops: (round: number, most: number) =>
    `in round ${round} the rule did not finish within ${formatCount(most)} steps. Look for a loop that never ends.`,
  ruleHoards: (round: number, most: number) =>
    `in round ${round} the rule used more than its ${most >> 20} MB of memory.`,
  ruleCrashed: (round: number) =>
    `in round ${round} the rule crashed its interpreter. Look for calls or data that nest too deep.`,
  ruleGaveFarPoint: (round: number, most: number) =>
    `in round ${round} the rule gave a point with a coordinate beyond ±${most}.`,
  isRuleFile: 'this is a rule, and no scenario. Give it to "--rule-file", or to "duel".',
  notARuleFile: 'this is no rule: a rule is JavaScript with an "export default".',
  ruleGaveNoPoint: (round: number, dimension: number) =>
    `in round ${round} the rule gave no point. It must return a list of ${counted(dimension, 'finite number')}.`,
  adversaryNotAnObject: 'adversary: must be an object. Name a built-in strategy in the scenario.',
  badLiarIds: (liars: number, n: number) =>
    `the adversary's "liars" must be ${counted(liars, 'different id')} from 0 to ${n - 1}.`,
  notALiar: (from: number, liars: readonly number[]) =>
    `the adversary cannot send as node ${from}. ${liars.length > 0 ? `Its liars are ${shortList(liars)}.` : 'It has no liars.'}`,
  badRecipients: (n: number) => `the adversary must send to a list of ids from 0 to ${n - 1}.`,
  notInFlight: 'the adversary picked a message that is not in flight.',
  floods: (most: number) =>
    `the adversary sent more than ${formatCount(most)} messages in one round.`,

  required: 'is missing.',
  notAnObject: 'a scenario must be an object, such as { "robots": [[0, 0], [1, 0], [0, 1]] }.',
  wrongType: (wanted: string, found: unknown) =>
    `must be ${{ array: 'a list', string: 'text', number: 'a finite number', int: 'a whole number', object: 'an object' }[wanted] ?? wanted}, not ${describe(found)}.`,
  tooSmall: (least: number, inclusive: boolean, found: unknown) =>
    `must be ${inclusive ? 'at least' : 'more than'} ${least}, not ${describe(found)}.`,
  tooLarge: (most: number, found: unknown) => `must be at most ${most}, not ${describe(found)}.`,
  notACount: (least: number, most: number) => `must be a whole number from ${least} to ${most}.`,
  tooShort: 'must not be empty.',
  tooLong: (most: number, length: number) =>
    `is too long: ${formatCount(length)}, where the limit is ${formatCount(most)}.`,
  notAChoice: (found: unknown, choices: readonly string[], meant?: string) =>
    `${describe(found)} is not one of ${choices.join(', ')}.${suggestion(meant)}`,
  unknownKey: (key: string, known: readonly string[], meant?: string) =>
    `unknown key ${quoted(key)}.${suggestion(meant) || ` The keys are ${known.join(', ')}.`}`,
  repeatedKey: (key: string) => `the key ${quoted(key)} is given twice. Keep one.`,
  newerVersion: (version: number, known: number) =>
    `this file is version ${version}, and this program reads up to version ${known}. Update Ball Midpoint to open it.`,

  cannotRead: (code: string) =>
    ({
      ENOENT: 'there is no such file.',
      EISDIR: 'this is a folder, not a file.',
      EACCES: 'permission to read it is denied.',
    })[code] ?? `it cannot be read (${code}).`,
  cannotWrite: (code: string) => `it cannot be written (${code}).`,
  fileTooLarge: (most: number) => `the file is larger than the limit of ${most / 1e6} MB.`,
  emptyFile: 'the file is empty.',
  notText: 'this is not a text file. Positions can be in CSV or .xlsx.',
  brokenEncoding: (encoding: string) =>
    `the file is marked as ${encoding}, but is cut short or damaged.`,
  nestedTooDeep: (most: number) => `brackets are nested more than ${most} deep.`,
  badJson: (cause: string, near: string) =>
    `this is not valid JSON: ${cause} at ${near ? quoted(near) : 'the end of the file'}.`,

  guessedEncoding: 'the file is not UTF-8, and was read as Windows-1252.',

  unknownLevel: (level: string) => `there is no level ${quoted(level)}.`,
  changedStart: (key: string) => `"${key}" is not the level's own.`,
  notAReplay: 'this is no replay: it has neither moves nor a rate.',
  notAScript: 'a replay needs the strategy "script", and no other adversary settings.',
  tooManyRounds: (played: number, most: number) =>
    `it has ${counted(played, 'round')}, and the level has ${most}.`,
  unfinished: (played: number, needed: number) =>
    `it stops after ${played} of the level's ${counted(needed, 'round')}.`,
  notAllowed: (cause: string) => `That move was not played: ${cause}`,
  inRound: (round: number, cause: string) => `in round ${round} ${cause}`,
  crowdedView: (robot: number, lies: number, most: number) =>
    `robot ${robot} accepts ${counted(lies, 'lie')}, and the level allows ${most} in a view.`,
  tooManyClaims: (liar: number, claims: number, most: number) =>
    `liar ${liar} makes ${counted(claims, 'claim')}, and the level allows ${most}.`,
  beyondRim: (liar: number, radii: number) =>
    `liar ${liar} claims a point beyond the rim, which is ${radii} radii from the centre.`,
  offPads: (liar: number) => `liar ${liar} claims a point that is none of the level's pads.`,
  outOfRange: (liar: number) => `liar ${liar} goes farther than the level's range allows.`,
  overBudget: (lies: number, budget: number) =>
    `the lies accepted come to ${lies}, and the level's budget is ${budget}.`,
  inWave: (wave: number, cause: string) => `wave ${wave}: ${cause}`,
  afterLastLife: (wave: number) => `it goes on to wave ${wave} with no life left.`,
  falsePoints: (claimed: number, real: number) => `it claims ${claimed} points, but gives ${real}.`,
  notTheQuestions: "its moves are not the level's own.",
  guessCount: (given: number, needed: number) =>
    `it has ${counted(given, 'guess', 'guesses')}, and the level asks for ${needed}.`,
  delaysOnLevel: (delays: number, most: number) =>
    `${counted(delays, 'robot is', 'robots are')} made late, and the level allows ${most || 'none'}.`,
  falseScore: (claimed: number, real: number) =>
    `it claims a rate of ${claimed}, but gives ${real}.`,
  notVerifiable: 'not verifiable: the positions come from physics, which differs between machines.',
  engineBug: (message: string) => `a guarantee fell, which is a bug in this program: ${message}`,
  nothingToAttackWith:
    'there is no liar, and no robot that the scheduler could delay. Set "byzantine" to 1 or more.',
  nothingToSearch: 'this level asks for a prediction or a rule, and not for an attack.',
  noSuchMessage: (serial: number) => `no message with the serial ${serial} is in flight by then.`,
  notAMessage: 'this is no message of either network.',
  otherNetwork: 'this message belongs to the other network.',
  messagesStandAlone: 'these go with the strategy "script", and with no other key.',
  tooManyToStep: (n: number, most: number) =>
    `the stepper shows up to ${most} robots and liars, and this run has ${n}.`,
  notTheFileName: (id: string) => `its id is ${quoted(id)}, but must be the file's name.`,
  notSteppable: 'the stepper needs a known radius, and a built-in rule without reports.',
  nothingToStep: 'the stepper needs robots that have yet to meet, and that are not shoved.',
  otherKind: (kind: 'playlist' | 'assignment' | 'hand-in') =>
    ({
      playlist: 'this is a playlist, and no scenario. Open it in the app.',
      assignment: 'this is an assignment, and no scenario. Open it in the app.',
      'hand-in': 'this is a hand-in, and no scenario. Check it with "ballmidpoint verify".',
    })[kind],
  notAssignable: (id: string) => `the level ${quoted(id)} cannot be set as homework.`,
  noStudent: 'it is homework, and has no "player".',
  noOwnStart: (id: string) =>
    `no solvable start of ${quoted(id)} was found for this name. Add an initial to it.`,
  otherName: 'its start is not the one for this player, so it was made for another name.',
  noBlend: 'it has no "blend", which is what the level asks for.',
  outsideArea: 'its guess lies outside the safe area.',
  alreadyGathered: 'the robots have already gathered, so there is no round to attack.',
};

function describe(value: unknown): string {
  if (typeof value === 'string') return quoted(value);
  if (Array.isArray(value)) return 'a list';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}
