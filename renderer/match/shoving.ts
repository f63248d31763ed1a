// The one place where bodies feed back into a run: when `arrival` is broken.
import { effect, untracked } from '@preact/signals';
import { shovesOf } from '../../src/adversary/move.js';
import { smallestBall } from '../../src/geometry/smallest-ball.js';
import { rammerAim, SHOVE_SECONDS } from '../../src/physics/rammer.js';
import type { Motion } from '../canvas/motion.js';
import type { Match } from './match.js';

/** Lets the match read the bodies, and steers the liar in a demonstration, until the result is called. */
export function connectBodies(match: Match, motion: Motion): () => void {
  const { clock, driver, timeline, shown } = match;
  match.sense = () =>
    motion.world.bodies
      .filter(({ isLiar }) => !isLiar)
      .map(({ position }) => motion.lens.toWorld(position));
  return effect(() => {
    const secondsLeft =
      match.isShoving && clock.phase.value === 'move'
        ? SHOVE_SECONDS * (1 - clock.progress.value)
        : null;
    untracked(() => {
      // A round that has its shoves already is only being played back.
      const isLive =
        secondsLeft !== null && shovesOf(timeline.moves[shown.value] ?? []).length === 0;
      match.liveRatio.value = isLive
        ? smallestBall(match.sense()).radius / match.current.value.radius
        : null;
      if (!isLive || !match.isAutoplaying.value) return;
      const plan = driver.plan.value;
      driver.plan.value = plan.with(0, {
        ...plan[0],
        at: motion.lens.toWorld(rammerAim(motion.world.bodies, secondsLeft)),
      });
    });
  });
}
