// The run that plays behind the title, laid out as one frame for each round.
import {
  angleFrom,
  gapBetween,
  stepFrom,
  type ScreenPoint,
} from '../../../src/physics/screen-point.js';
import { viewOf } from '../../../src/simulation/record.js';
import { withDefaults } from '../../../src/simulation/scenario.js';
import { Simulation } from '../../../src/simulation/simulation.js';

/** A scattered start from which the corner attack keeps going, so that there is something to watch. */
const SCENARIO = withDefaults({
  robots: [
    [10, 3],
    [-3, 10],
    [-10, -3],
    [3, -10],
    [0, 0],
    [8, 1],
    [-1, 8],
    [-8, -1],
    [1, -8],
  ],
  byzantine: 4,
  adversary: { strategy: 'corners' },
});

/** In the scene's units: the robots' first circle, and the room that one robot takes. */
const FIRST_RADIUS = 385;
const ROBOT_WIDTH = 42;

export interface Frame {
  ring: ScreenPoint & { radius: number };
  /** `isFooled` is whether a lie helped to bring the robot here. */
  robots: (ScreenPoint & { isFooled: boolean })[];
}

/** Robots that share a place stand side by side around it. */
function madeRoom(places: ScreenPoint[]): ScreenPoint[] {
  const spots = places.map((place, i) => stepFrom(place, 2.4 * i, 1));
  for (let pass = 0; pass < 40; pass++) {
    for (const i of spots.keys()) {
      for (let j = 0; j < i; j++) {
        const push = Math.max(0, ROBOT_WIDTH - gapBetween(spots[i], spots[j])) / 2;
        const away = angleFrom(spots[j], spots[i]);
        [spots[i], spots[j]] = [stepFrom(spots[i], away, push), stepFrom(spots[j], away, -push)];
      }
    }
  }
  return spots;
}

/** The engine plays a real attack, until the robots are too close together to draw apart. */
export function gatheringFrames(): Frame[] {
  const simulation = new Simulation(SCENARIO);
  const { center, radius } = simulation.latest;
  const scale = FIRST_RADIUS / radius;
  while (!simulation.ending && simulation.latest.radius * scale > ROBOT_WIDTH) simulation.step();
  const onScreen = ([x, y]: readonly number[]) => ({
    x: scale * (x - center[0]),
    y: scale * (center[1] - y),
  });
  return simulation.rounds.map((round) => ({
    ring: { ...onScreen(round.center), radius: round.radius * scale },
    robots: madeRoom(round.positions.map(onScreen)).map((spot, robot) => ({
      ...spot,
      isFooled: Boolean(viewOf(round, robot)?.claims.length),
    })),
  }));
}
