import type { Move } from '../../src/adversary/move.js';
import { isScriptable, type Level } from '../../src/game/levels/level.js';
import type { PlannedAction } from '../../src/game/planning/plan.js';
import type { Point } from '../../src/geometry/point.js';
import { schedulerOf } from '../../src/simulation/adversary-options.js';
import { scripted } from '../../src/simulation/forecast.js';
import type { Run } from '../../src/simulation/record.js';
import type { Scenario } from '../../src/simulation/scenario.js';

/** All that a match is, as plain data: enough to begin one, or to bring one back after a crash. */
export interface MatchSpec {
  scenario: Scenario;
  /** The player's moves so far, or null if the scenario's own adversary plays. */
  moves: Move[] | null;
  shown?: number;
  /** The plan at the start, in place of the usual one. */
  plan?: PlannedAction[];
  level?: Level;
  /** The program has played rounds for the player, so the run earns no stars. */
  isAssisted?: boolean;
  guesses?: Point[];
  /** The daily level's, which no file holds. */
  solution?: Move[];
  preset?: string;
  /** A watched run in a playlist: it waits to be stepped, and shows only what a hall can read. */
  isSlide?: boolean;
}

export const driven = (scenario: Scenario, moves: Move[] = []): MatchSpec => ({
  scenario: {
    ...scripted(scenario, []),
    level: undefined,
    player: undefined,
    assignment: undefined,
    rate: undefined,
    guesses: undefined,
  },
  moves,
  shown: moves.length,
});

/** An empty script is the player's to write. */
export const isOpenToDrive = ({ adversary }: Scenario): boolean =>
  adversary.strategy === 'script' &&
  !adversary.rounds?.length &&
  !adversary.messages &&
  schedulerOf(adversary) === 'script';

export const watched = (scenario: Scenario): MatchSpec => ({ scenario, moves: null });

/** The player takes over a watched run. Where its moves cannot replay it, it begins afresh from here. */
export function forked(scenario: Scenario, { rounds }: Run, shown: number): MatchSpec {
  const open = { ...scenario, maxRounds: undefined };
  if (!isScriptable(scenario)) return driven({ ...open, robots: rounds[shown].positions });
  return {
    ...driven(
      open,
      rounds.slice(1).map(({ move }) => move),
    ),
    shown,
  };
}
