// From a file that was handed in to a verdict on each replay in it.
import { claimsOf, delaysOf, shovesOf } from '../../adversary/move.js';
import { isArcadeRun, parseArcadeRun } from '../../formats/arcade-run.js';
import { readScenarioData } from '../../formats/read.js';
import { parseScenarioShape } from '../../formats/scenario.js';
import { isRecord, kindOf } from '../../formats/schema.js';
import { verifyArcade } from '../../game/arcade/verify-arcade.js';
import { CAMPAIGN } from '../../game/campaign/campaign.js';
import { everShipped } from '../../game/campaign/solutions.js';
import { entryOf } from '../../game/goals/goal.js';
import { refused, verifyReplay, type Verdict } from '../../game/levels/verify.js';
import type { Point } from '../../geometry/point.js';
import { InputError, RuleError } from '../../simulation/input-error.js';
import { LIMITS } from '../../simulation/limits.js';
import type { Scenario } from '../../simulation/scenario.js';
import { problems } from '../../wording/problems.js';
import {
  levelOf,
  parseAssignment,
  replaysInHandIn,
  type Assignment,
} from '../homework/assignment.js';

export interface Checked extends Verdict {
  file: string;
  /** False if it is no replay at all, or carries a rule that fails. */
  readable: boolean;
  /** The seed of the assignment that it is homework for. */
  assignment: number | null;
  /** Its moves are those of a replay that comes with the game. */
  shipped: boolean;
  /** It is homework, and its start is not the one that its own name gives. */
  otherName: boolean;
  /** For finding copies: what was played, and from where. Null if nothing was. */
  traces: { play: string; start: string } | null;
}

const NO_FINDINGS = { assignment: null, shipped: false, otherName: false, traces: null };

export const unreadable = (file: string, reason: string): Checked => ({
  file,
  level: null,
  player: null,
  valid: false,
  rate: null,
  score: null,
  stars: null,
  reason,
  readable: false,
  ...NO_FINDINGS,
});

/** For a file that was given up on. It may be honest, so it is neither valid nor invalid. */
export function tooSlow(file: string, load: () => Uint8Array, seconds: number): Contents {
  const reason = problems.tooSlow(seconds);
  const textOf = (data: unknown, key: string) =>
    isRecord(data) && typeof data[key] === 'string' ? data[key].slice(0, LIMITS.nameLength) : null;
  return eachReplay(file, load, (data) => ({
    ...unreadable(file, reason),
    level: textOf(data, 'level'),
    player: textOf(data, 'player'),
    valid: null,
    readable: true,
  }));
}

const roughly = (point: Point) => point.map((x) => Number(x.toPrecision(7)) || 0).join(' ');

/** The same, whatever the order of the claims, who made them, the last digits, and claims that reach nobody. */
function playOf({ adversary, guesses = [], blend, level }: Scenario): string | null {
  const goal = CAMPAIGN.find(({ id }) => id === level)?.goal;
  if (goal && entryOf(goal).playedBy === 'blending') return JSON.stringify(blend ?? null);
  const rounds = (adversary.rounds ?? []).map((move) =>
    [
      ...claimsOf(move).flatMap(({ at, to }) =>
        to.length > 0 ? `${roughly(at)} > ${to.toSorted((a, b) => a - b).join(' ')}` : [],
      ),
      ...delaysOf(move).map(({ late, to }) => `${late} late > ${to.join(' ')}`),
      ...shovesOf(move).map(({ shoved, at }) => `${shoved} at ${roughly(at)}`),
    ].toSorted(),
  );
  const parts = [...rounds.flat(), ...guesses];
  return parts.length > 0 ? JSON.stringify([rounds, guesses.map(roughly)]) : null;
}

function checkReplay(replay: Scenario): Omit<Checked, 'file' | 'readable'> {
  const { level: id = null, player = null, assignment = null, robots } = replay;
  const [play, start] = [playOf(replay), JSON.stringify(robots)];
  const findings = {
    assignment,
    shipped: play !== null && everShipped(replay.level).some((ours) => playOf(ours) === play),
    otherName: false,
    traces: play === null ? null : { play, start },
  };
  try {
    const level = levelOf(replay);
    findings.otherName = assignment !== null && JSON.stringify(level!.scenario.robots) !== start;
    if (findings.otherName) throw new InputError(problems.otherName);
    return { ...verifyReplay(replay, level), ...findings };
  } catch (error) {
    return { level: id, player, ...refused(error), ...findings };
  }
}

function checkData(file: string, data: unknown): Checked {
  try {
    const verdict = isArcadeRun(data)
      ? { ...verifyArcade(parseArcadeRun(data)), ...NO_FINDINGS }
      : checkReplay(parseScenarioShape(data));
    return { file, ...verdict, readable: true };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...unreadable(file, error.message), readable: !(error instanceof RuleError) };
  }
}

export interface Contents {
  /** One for a replay, and several for a hand-in. */
  rows: Checked[];
  /** The file was the assignment itself. */
  assignment?: Assignment;
}

function eachReplay(
  file: string,
  load: () => Uint8Array,
  check: (data: unknown) => Checked,
): Contents {
  try {
    const { value } = readScenarioData(load());
    if (kindOf(value) === 'assignment') return { rows: [], assignment: parseAssignment(value) };
    const replays = kindOf(value) === 'hand-in' ? replaysInHandIn(value) : [value];
    return { rows: replays.map(check) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { rows: [unreadable(file, error.message)] };
  }
}

/** Never throws over a bad file, so that one of them does not hold up the rest. */
export const checkFile = (file: string, load: () => Uint8Array): Contents =>
  eachReplay(file, load, (data) => checkData(file, data));
