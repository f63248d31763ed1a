import { useComputed } from '@preact/signals';
import { FRAMINGS } from '../../../src/physics/lens.js';
import { withDefaults } from '../../../src/simulation/scenario.js';
import { Simulation } from '../../../src/simulation/simulation.js';
import { USUAL_LAYERS } from '../../../src/teaching/lessons/layers.js';
import { words } from '../../../src/wording/app.js';
import type { Picture } from '../../scene/picture.js';
import { configurationGraphics, outcomeGraphics, robotLooks } from '../../scene/round-graphics.js';
import { Arena } from '../../widgets/arena.js';

const ROBOTS = [
  [3, -1.5],
  [0, 3],
  [-3, -1.5],
];
const CLAIM = { from: 0, at: [0.8, -1.4], to: [0] };

/** A still of one real round, with the beam on one robot. */
function posterPicture(): Picture {
  const simulation = new Simulation(withDefaults({ robots: ROBOTS, byzantine: 1 }));
  const [start, round] = [simulation.latest, simulation.step([CLAIM])];
  const robots = robotLooks(ROBOTS, null);
  robots.forEach((look, robot) =>
    Object.assign(look, { name: '', isListening: CLAIM.to.includes(robot) }),
  );
  return {
    camera: start,
    framing: FRAMINGS.close,
    robots,
    liars: [{ at: CLAIM.at, name: '', kind: 'liar' }],
    graphics: [
      ...configurationGraphics([start], 0, USUAL_LAYERS, true),
      ...outcomeGraphics(start, round, { layers: ['targets', 'nextBall'] }),
    ],
    isPlain: true,
    play: 'flying',
    pace: 0,
  };
}

export const Poster = () => (
  <Arena picture={useComputed(posterPicture)} label={words.arcade.poster} />
);
