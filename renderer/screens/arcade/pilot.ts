// Flies the ship in one wave, and makes its place and its beam the match's plan.
import type { Signal } from '@preact/signals';
import { inBeam } from '../../../src/physics/beam.js';
import { angleFrom, gapBetween, ORIGIN, stepFrom } from '../../../src/physics/screen-point.js';
import { words } from '../../../src/wording/app.js';
import type { ArenaView } from '../../canvas/arena-view.js';
import { FlightControls, type Thumbs } from '../../input/flight.js';
import { lensOf } from '../../match/core/plan.js';
import type { Match } from '../../match/match.js';
import { modalCount } from '../../state/display.js';
import { everyFrame } from '../../state/frames.js';
import { playSound } from '../../state/sound.js';
import { burst, shake } from './show.js';

/** In body radii. */
const PICK_UP_REACH = 2.6;
/** In arena units: a ship that has moved less keeps its claim, which spares the engine a forecast. */
const LEAST_MOVE = 0.5;

/** `crew` holds the liars that claim with the ship, itself first. Flies until the result is called. */
export function pilot(
  match: Match,
  view: ArenaView,
  crew: Signal<number[]>,
  thumbs: Thumbs,
): () => void {
  const closing = new AbortController();
  const controls = new FlightControls(view.host, thumbs, closing.signal);
  const robots = match.spec.scenario.robots.length;
  // Past the robots, so that a ship that is left alone scores nothing.
  let heading = 0;

  function pickUp(): void {
    const { bodies, radius } = view.motion.world;
    bodies.slice(robots).forEach(({ position }, liar) => {
      const isNear = gapBetween(position, bodies[robots].position) < PICK_UP_REACH * radius;
      if (!isNear || crew.value.includes(liar)) return;
      crew.value = [...crew.value, liar];
      burst(view, position, 'liar', 24, 90);
      view.sparks.say(words.arcade.joined, 'liar', position);
      playSound('bonus');
    });
  }

  function claim(): void {
    const { state } = match;
    const spots = view.motion.world.bodies.map(({ position }) => position);
    const [ship, lens] = [spots[robots], lensOf(state)];
    const audience = inBeam(ship, heading, spots.slice(0, robots), view.motion.world.radius / 2);
    const isClaimed = crew.value.every(
      (liar) =>
        String(state.plan[liar].audience) === String(audience) &&
        gapBetween(lens.toArena(state.plan[liar].at), ship) < LEAST_MOVE,
    );
    if (state.stage.name === 'plan' && !isClaimed)
      match.send({ type: 'fly', at: lens.toWorld(ship), audience, crew: crew.value });
  }

  const stop = everyFrame((seconds) => {
    if (match.isPaused.value || modalCount.value > 0) return;
    const { world } = view.motion;
    const ship = world.bodies[robots].position;
    const steering = controls.read(world.bodies[robots], heading, seconds);
    ({ heading } = steering);
    view.motion.fly(steering.thrust, heading);
    if (gapBetween(steering.thrust, ORIGIN) > 0.1) {
      const astern = angleFrom(steering.thrust, ORIGIN);
      burst(view, stepFrom(ship, astern, world.radius), 'liar', 2, 70, astern);
    }
    for (const { at, speed } of world.impacts.splice(0)) {
      burst(view, at, 'text', Math.min(20, Math.round(speed / 25)), 30 + speed / 8);
      shake(view, Math.min(9, speed / 70));
      playSound('thud');
    }
    pickUp();
    claim();
  });
  return () => {
    stop();
    closing.abort();
  };
}
