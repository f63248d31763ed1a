// What the engine's workers do. Every request says all that it needs, so a worker can die at any time.
import type { Move } from '../../src/adversary/move.js';
import { dayOfDaily, drawnDaily } from '../../src/frozen/starts/daily.js';
import { firstDaily, rateFirstDaily } from '../../src/frozen/starts/first-daily.js';
import { dailyOn } from '../../src/game/daily/daily.js';
import { scoreOf } from '../../src/game/goals/goal.js';
import { hintsFor, type HintRequest } from '../../src/game/help/hints.js';
import { isScriptable, type Level, type SolvedLevel } from '../../src/game/levels/level.js';
import { destinationsOf, type Destination } from '../../src/game/planning/destinations.js';
import type { PlannedAction } from '../../src/game/planning/plan.js';
import { searchAttack, type AttackProgress } from '../../src/game/search/attack.js';
import { botScores } from '../../src/game/search/bots.js';
import type { AttackRequest } from '../../src/game/search/line.js';
import type { Point } from '../../src/geometry/point.js';
import { strayFromHull } from '../../src/simulation/checks.js';
import { resumeFrom, scripted } from '../../src/simulation/forecast.js';
import type { Delivery } from '../../src/simulation/network.js';
import type { Round, Run, Violation } from '../../src/simulation/record.js';
import type { Scenario } from '../../src/simulation/scenario.js';
import { Simulation } from '../../src/simulation/simulation.js';
import { checkFile } from '../../src/teaching/marking/hand-ins.js';
import { ruleService } from './rule-service.js';

/** A point in a run. Where the player has made no move, the scenario's adversary has. */
export interface Checkpoint {
  scenario: Scenario;
  moves: Move[];
  played: number;
  positions: Point[];
}

export interface Forecast {
  round: Round;
  violations: Violation[];
  destinations: Destination[];
}

/** The plan behind a move, for finding all the places that its claims can send a robot to. */
interface Claims {
  plan: PlannedAction[];
  teams: number[][];
  level?: Level;
}

let kept: { key: string; moves: string[]; simulation: Simulation } | null = null;

/** Takes up the last simulation if this one only goes on from it. */
function simulationOf(scenario: Scenario, moves: Move[]): Simulation {
  const key = JSON.stringify(scenario);
  const texts = moves.map((move) => JSON.stringify(move));
  const continues = kept?.key === key && kept.moves.every((text, round) => text === texts[round]);
  kept = {
    key,
    moves: texts,
    simulation: kept && continues ? kept.simulation : new Simulation(scenario),
  };
  return kept.simulation;
}

function simulationAt({ scenario, moves, played, positions }: Checkpoint): Simulation {
  const isMemoryless = scenario.stop === 'known-radius' && isScriptable(scenario);
  if (isMemoryless) return resumeFrom(scenario, positions, played);
  const simulation = new Simulation(scenario);
  for (let round = 0; round < played; round++) simulation.step(moves[round]);
  return simulation;
}

/** How long to go on before reporting back. */
const BATCH_MILLISECONDS = 150;
const REPORT_MILLISECONDS = 100;

export const service = {
  ...ruleService,

  /** The run after the player's moves and at least so many rounds, without the first `known`. */
  play(scenario: Scenario, moves: Move[], known: number, rounds: number): Run {
    const simulation = simulationOf(scenario, moves);
    while (!simulation.ending && simulation.rounds.length <= Math.max(rounds, moves.length))
      simulation.step(moves[simulation.rounds.length - 1]);
    return { ...simulation.run, rounds: simulation.rounds.slice(known) };
  },

  /** More of a run that its own adversary plays, without the first `known` rounds. */
  watch(scenario: Scenario, known: number): Run {
    const simulation = simulationOf(scenario, []);
    const deadline = performance.now() + BATCH_MILLISECONDS;
    while (
      !simulation.ending &&
      (simulation.rounds.length <= known || performance.now() < deadline)
    )
      simulation.step();
    return { ...simulation.run, rounds: simulation.rounds.slice(known) };
  },

  forecast(checkpoint: Checkpoint, move: Move, claims?: Claims): Forecast {
    const simulation = simulationAt(checkpoint);
    const earlier = simulation.violations.length;
    // Only the latest round's positions, and how many rounds went before, bear on the places.
    const history = Array<Round>(checkpoint.played + 1).fill(simulation.latest);
    const destinations = claims
      ? destinationsOf(checkpoint.scenario, history, claims.plan, claims.teams, claims.level)
      : [];
    return {
      round: simulation.step(move),
      violations: simulation.violations.slice(earlier),
      destinations,
    };
  },

  /** The messages of a round: all that reach `robot`, or else one of each kind between each pair. */
  trace(checkpoint: Checkpoint, move: Move, robot: number | null): Delivery[] {
    const robots = checkpoint.positions.length;
    const deliveries = new Map<string | number, Delivery>();
    const isOwnAdversary = !isScriptable(checkpoint.scenario);
    simulationAt(checkpoint).step(isOwnAdversary ? undefined : move, (delivery) => {
      const { kind, from, to, about } = delivery;
      if (robot === null)
        deliveries.set(`${kind} ${from} ${to} ${about.some((node) => node >= robots)}`, delivery);
      else if (to === robot) deliveries.set(deliveries.size, delivery);
    });
    return [...deliveries.values()];
  },

  /** A whole run, and whether it stayed in the hull, which not every rule is checked for. */
  compare(scenario: Scenario): { run: Run; leftHull: boolean } {
    const run = new Simulation(scenario).finish();
    return {
      run,
      leftHull: run.rounds.slice(1).some((round, i) => strayFromHull(run.rounds[i], round) >= 0),
    };
  },

  attack(
    request: AttackRequest,
    seconds: number,
    report: (share: number, rate: number | null) => void,
  ) {
    const started = performance.now();
    let [best, reported]: [AttackProgress['best'], number] = [null, started];
    for (const progress of searchAttack(request)) {
      ({ best } = progress);
      const now = performance.now();
      if (best && now - started > seconds * 1000) break;
      if (now - reported < REPORT_MILLISECONDS) continue;
      reported = now;
      report(Math.min(1, (now - started) / (seconds * 1000)), best?.score ?? null);
    }
    return best!;
  },

  /** A daily of either kind, with a solution. An id without its draw stands for the day's own. */
  daily(id: string): SolvedLevel {
    const first = firstDaily(id);
    return first ? rateFirstDaily(first) : (drawnDaily(id) ?? dailyOn(dayOfDaily(id)!));
  },

  /** What the simple bots score on a level, and what the best known moves do. */
  rivals: (level: Level, best: Move[]) => ({
    bots: botScores(level),
    best: scoreOf(level.goal, new Simulation(scripted(level.scenario, best)).finish().rounds),
  }),

  hints: (request: HintRequest) =>
    hintsFor(request, (seconds) => {
      const deadline = performance.now() + 1000 * seconds;
      return () => performance.now() < deadline;
    }),

  checkFile: (name: string, bytes: Uint8Array) => checkFile(name, () => bytes),
};

export type Service = typeof service;
