import { FRAMINGS } from '../../../src/physics/lens.js';
import type { ModePart } from './mode.js';

const SECONDS = { broadcast: 0.25, compute: 0.3, move: 0.8 };

/** One wave: the clock never waits, and the plan is wherever the ship and its beam are. */
export const arcade: ModePart = () => ({
  runsByItself: true,
  maySkip: false,
  play: 'flying',
  framing: FRAMINGS.roomy,
  duration: ({ spec }, phase) => (phase === 'plan' ? spec.level!.seconds! : SECONDS[phase]),
  isRacing: ({ stage }) => stage.name === 'plan',
});
