// Writes a three-star replay of each level to assets/solutions/, or just of the levels named.
import { writeFileSync } from 'node:fs';
import type { Move } from '../src/adversary/move.js';
import { assertNever } from '../src/basics/keys.js';
import { formatScenario } from '../src/formats/scenario.js';
import { CAMPAIGN } from '../src/game/campaign/campaign.js';
import { entryOf, isPrediction } from '../src/game/goals/goal.js';
import { answerTo } from '../src/game/goals/predict.js';
import { areaOf, blendReplay, targetReplay } from '../src/game/levels/design-replays.js';
import { replayOf, type Level } from '../src/game/levels/level.js';
import { verifyReplay } from '../src/game/levels/verify.js';
import { openingPlan } from '../src/game/planning/plan.js';
import { bestAttack } from '../src/game/search/attack.js';
import { jungPoint } from '../src/geometry/exposure/jung-point.js';
import { duelUntil } from '../src/lab/duel.js';
import { replayOfTrial } from '../src/lab/trial.js';
import { FRAMINGS, Lens } from '../src/physics/lens.js';
import { rammerAim, SHOVE_SECONDS } from '../src/physics/rammer.js';
import { bodyRadius, restingSpots } from '../src/physics/resting-spots.js';
import { World } from '../src/physics/world.js';
import { resumeFrom, scripted } from '../src/simulation/forecast.js';
import { InputError } from '../src/simulation/input-error.js';
import { nodeCount, type Scenario } from '../src/simulation/scenario.js';
import { Simulation } from '../src/simulation/simulation.js';

const FRAME = 1 / 60;
const PASSES = 6;

function shove({ scenario }: Level): Move[] {
  const simulation = new Simulation(scenario);
  while (!simulation.ending) {
    const { latest } = simulation;
    const lens = new Lens(latest, FRAMINGS.roomy);
    const radius = bodyRadius(nodeCount(scenario));
    const liars = openingPlan(scenario, latest).map(({ at }) => at);
    const world = new World(
      restingSpots(lens, latest.positions, liars, radius),
      scenario.robots.length,
      radius,
      'shoving',
    );
    const waypoints = restingSpots(
      lens,
      resumeFrom(scenario, latest.positions, 0).step([]).positions,
      [],
      radius,
    );
    for (let left = SHOVE_SECONDS; left > 0; left -= FRAME) {
      world.aim([...waypoints, rammerAim(world.bodies, left)]);
      world.advance(FRAME);
    }
    simulation.step(
      waypoints.map((_, shoved) => ({ shoved, at: lens.toWorld(world.bodies[shoved].position) })),
    );
  }
  return simulation.rounds.slice(1).map(({ move }) => move);
}

function liesFor(level: Level): Move[] {
  const { scenario, stars } = level;
  if (scenario.broken.includes('arrival')) return shove(level);
  // The plainest line that earns the stars teaches best.
  return bestAttack(
    { scenario, level, rounds: scenario.maxRounds, snapped: true },
    ({ passes, best }) => passes >= PASSES || (best?.score ?? 0) >= stars[2],
  ).moves;
}

/** The plainest blend that earns the stars. */
const BLEND = { 'ball-midpoint': 5, centroid: 5 };

function solutionTo(level: Level): Scenario {
  const { id, scenario, goal } = level;
  const runOf = (moves: Move[]) => new Simulation(scripted(scenario, moves)).finish();
  const { playedBy } = entryOf(goal);
  switch (playedBy) {
    case 'lying':
      return replayOf(scenario, runOf(liesFor(level)), { level: id });
    case 'predicting': {
      const questions = isPrediction(goal) ? goal.questions : [];
      const run = runOf(questions.map(({ move }) => move));
      const guesses = questions.map((question, i) => answerTo(question, run.rounds[i + 1]));
      return replayOf(scenario, run, { level: id, guesses });
    }
    case 'aiming':
      return targetReplay(level, jungPoint(areaOf(level)));
    case 'blending': {
      const duel = duelUntil({ rule: 'custom', blend: BLEND }, ({ passes }) => passes >= 1);
      return blendReplay(level, replayOfTrial(duel.worstRound));
    }
    default:
      return assertNever(playedBy);
  }
}

const named = process.argv.slice(2);
const unknown = named.find((name) => !CAMPAIGN.some(({ id }) => id === name));
if (unknown) throw new InputError(`There is no file assets/levels/${unknown}.json.`);

for (const level of CAMPAIGN.filter(({ id }) => named.length === 0 || named.includes(id))) {
  const solution = solutionTo(level);
  const { score, stars } = verifyReplay(solution, level);
  if (stars === 3) {
    writeFileSync(`assets/solutions/${level.id}.json`, formatScenario(solution));
    console.log(`${level.id}: solved with a score of ${score}.`);
  } else {
    // The file may hold a solution that a person found.
    console.error(
      `${level.id}: the search reached ${score}, and three stars need ${level.stars[2]}. Nothing was written.`,
    );
    process.exitCode = 1;
  }
}
