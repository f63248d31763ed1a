// The one place where bodies feed back into a run, for a mode that asks for them.
import { effect } from '@preact/signals';
import { rammerAim } from '../../src/physics/rammer.js';
import type { Motion } from '../canvas/motion.js';
import { everyFrame } from '../state/frames.js';
import { durationOf } from './core/needs.js';
import type { Match } from './match.js';
import { modeOf } from './modes/index.js';

/** Reports on every frame that the match needs it, until the result is called. */
export function reportBodies(match: Match, motion: Motion): () => void {
  const isNeeded = match.read(
    (state) => modeOf(state).needsBodies(state) && state.clock.flow !== 'paused',
  );
  const report = () => {
    const { lens, world } = motion;
    const secondsLeft = durationOf(match.state) * (1 - match.state.clock.progress);
    match.report({
      type: 'bodies',
      positions: world.bodies.flatMap(({ isLiar, position }) =>
        isLiar ? [] : [lens.toWorld(position)],
      ),
      aim: lens.toWorld(rammerAim(world.bodies, secondsLeft)),
    });
  };
  return effect(() => (isNeeded.value ? everyFrame(report) : undefined));
}
