// Writes a three-star replay of each level to assets/solutions/, or just of the levels named.
import { writeFileSync } from 'node:fs';
import type { Move } from '../src/adversary/move.js';
import { CAMPAIGN } from '../src/formats/levels.js';
import { formatScenario } from '../src/formats/scenario.js';
import { answerTo, scoreOf } from '../src/game/goal.js';
import { replayOf, starsFor, type RatedLevel } from '../src/game/level.js';
import { openingPlan } from '../src/game/plan.js';
import { bestAttack } from '../src/game/search/attack.js';
import { bodyRadius, restingSpots } from '../src/physics/huddle.js';
import { FRAMINGS, Lens } from '../src/physics/lens.js';
import { rammerAim, SHOVE_SECONDS } from '../src/physics/rammer.js';
import { World } from '../src/physics/world.js';
import { resumeFrom, scripted } from '../src/simulation/forecast.js';
import { nodeCount } from '../src/simulation/scenario.js';
import { Simulation } from '../src/simulation/simulation.js';

const FRAME = 1 / 60;
const PASSES = 6;

function shove({ scenario }: RatedLevel): Move[] {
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

function movesFor(level: RatedLevel): Move[] {
  const { scenario, goal, stars } = level;
  if (goal.kind === 'predict') return goal.questions.map(({ move }) => move);
  if (scenario.broken.includes('arrival')) return shove(level);
  // The plainest line that earns the stars teaches best.
  return bestAttack(
    { scenario, level, rounds: scenario.maxRounds, snapped: true },
    ({ passes, best }) => passes >= PASSES || (best?.score ?? 0) >= stars[2],
  ).moves;
}

const named = process.argv.slice(2);
for (const level of CAMPAIGN.filter(({ id }) => named.length === 0 || named.includes(id))) {
  const { id, scenario, goal } = level;
  const run = new Simulation(scripted(scenario, movesFor(level))).finish();
  const guesses =
    goal.kind === 'predict'
      ? goal.questions.map((question, i) => answerTo(question, run.rounds[i + 1]))
      : undefined;
  writeFileSync(
    `assets/solutions/${id}.json`,
    formatScenario(replayOf(scenario, run, { level: id, guesses })),
  );
  const score = scoreOf(goal, run.rounds, guesses);
  console.log(`${id}: ${score}, ${starsFor(level, score)} stars`);
}
