import { SHOVE_SECONDS } from '../../src/physics/rammer.js';
import { reducesMotion } from '../state/display.js';
import type { Match } from './match.js';
import type { Phase } from './round-clock.js';

const SECONDS = { plan: 0.7, broadcast: 1.3, compute: 1.3, move: 1.5 };
const SECONDS_TO_PLAN = { first: 15, later: 7, shoving: 3 };

function secondsToPlan(match: Match, speed: number): number {
  if (match.isAutoplaying.value && match.canAutoplay) return SECONDS.plan / speed;
  if (!match.isDriven || !match.isRealTime.value) return Infinity;
  const later = match.isShoving ? SECONDS_TO_PLAN.shoving : SECONDS_TO_PLAN.later;
  const seconds = match.shown.value === 0 ? SECONDS_TO_PLAN.first : later;
  // A level's clock is part of the challenge, and is not slowed or sped up.
  return match.spec.level ? seconds : seconds / speed;
}

/** How long a phase lasts, in seconds; Infinity while the match waits for the player or the engine. */
export function durationOf(match: Match, phase: Phase): number {
  if (match.isBusy.value || match.isOver.value) return Infinity;
  const speed = match.clock.speed.value;
  if (phase === 'plan') return secondsToPlan(match, speed);
  if (phase === 'move' && match.isShoving) return SHOVE_SECONDS;
  return (SECONDS[phase] * (reducesMotion.value || match.isShoving ? 0.5 : 1)) / speed;
}
