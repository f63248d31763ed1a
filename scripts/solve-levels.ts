// Rewrites assets/solutions/ with a three-star replay of each level.
import { writeFileSync } from 'node:fs';
import type { Move } from '../src/adversary/move.js';
import { CAMPAIGN } from '../src/formats/levels.js';
import { formatScenario } from '../src/formats/scenario.js';
import { bestAttack } from '../src/game/attack.js';
import { openingPlan } from '../src/game/plan.js';
import { replayOf, starsFor, type RatedLevel } from '../src/game/level.js';
import { bodyRadius, restingSpots } from '../src/physics/huddle.js';
import { Lens } from '../src/physics/lens.js';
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
    const lens = new Lens(latest, false);
    const radius = bodyRadius(nodeCount(scenario));
    const liars = openingPlan(scenario, latest).map(({ at }) => at);
    const world = new World(
      restingSpots(lens, latest.positions, liars, radius),
      scenario.robots.length,
      radius,
      true,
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

function search(level: RatedLevel): Move[] {
  const { scenario, stars, id } = level;
  const request = {
    scenario,
    positions: scenario.robots,
    roundsBefore: 0,
    rounds: scenario.maxRounds,
    snapped: true,
    limits: level,
  };
  // The plainest line that earns the stars teaches best, except where the best known is the point.
  const isEnough = (rate = 0) => id !== 'three-liars' && rate >= stars[2];
  return bestAttack(request, ({ passes, best }) => passes >= PASSES || isEnough(best?.rate)).moves;
}

for (const level of CAMPAIGN) {
  const moves = level.scenario.broken.includes('arrival') ? shove(level) : search(level);
  const run = new Simulation(scripted(level.scenario, moves)).finish();
  writeFileSync(
    `assets/solutions/${level.id}.json`,
    formatScenario(replayOf(level.scenario, run, { level: level.id })),
  );
  console.log(`${level.id}: ${run.rate}, ${starsFor(level, run.rate)} stars`);
}
