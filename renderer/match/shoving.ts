// The one place where bodies feed back into a run: when `arrival` is broken.
import { effect, untracked } from '@preact/signals';
import { shovesOf } from '../../src/adversary/move.js';
import { rammerAim, SHOVE_SECONDS } from '../../src/physics/rammer.js';
import type { Troupe } from '../stage/troupe.js';
import type { Match } from './match.js';

/** Lets the match read the bodies, and steers the liar in a demonstration, until the result is called. */
export function connectBodies(match: Match, troupe: Troupe): () => void {
  const { clock, driver, timeline, shown } = match;
  match.sense = () =>
    troupe.world.actors
      .filter(({ isPawn }) => !isPawn)
      .map(({ position }) => troupe.lens.toWorld(position));
  return effect(() => {
    if (!match.isShoving || !match.isAutoplaying.value || clock.phase.value !== 'move') return;
    const secondsLeft = SHOVE_SECONDS * (1 - clock.progress.value);
    untracked(() => {
      // A round that has its shoves already is being played back.
      if (shovesOf(timeline.moves[shown.value] ?? []).length > 0) return;
      const hand = driver.hand.value;
      driver.hand.value = hand.with(0, {
        ...hand[0],
        at: troupe.lens.toWorld(rammerAim(troupe.world.actors, secondsLeft)),
      });
    });
  });
}
