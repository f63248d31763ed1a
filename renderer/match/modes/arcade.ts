import { FRAMINGS } from '../../../src/physics/lens.js';
import type { ModePart } from './mode.js';

const SECONDS = { broadcast: 0.25, compute: 0.3, move: 0.8 };

/**
 * One wave: the plan is wherever the ship and its beam are when the countdown ends. At a speed of 0
 * the countdown waits, and the ship flies on.
 */
export const arcade: ModePart = () => ({
  runsByItself: true,
  maySkip: false,
  play: 'flying',
  framing: FRAMINGS.roomy,
  duration: ({ spec, clock }, phase) =>
    phase === 'plan' ? spec.level!.seconds! / clock.speed : SECONDS[phase],
  isRacing: ({ stage, clock }) => stage.name === 'plan' && clock.speed > 0,
});
