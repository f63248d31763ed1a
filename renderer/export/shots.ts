// What a video of a run shows, one still after another. The bodies and the camera move between them.
import { claimsOf } from '../../src/adversary/move.js';
import { carryOver, planOf } from '../../src/game/planning/plan.js';
import { FRAMINGS, isClose } from '../../src/physics/lens.js';
import type { Round } from '../../src/simulation/record.js';
import type { Scenario } from '../../src/simulation/scenario.js';
import type { Layer } from '../../src/teaching/lessons/layers.js';
import { liarLooks } from '../match/looks.js';
import type { Picture } from '../scene/picture.js';
import {
  cameraAt,
  configurationGraphics,
  outcomeGraphics,
  robotLooks,
} from '../scene/round-graphics.js';

export interface Shot {
  picture: Picture;
  seconds: number;
  round: number;
  /** Whether the robots have set off, so that the round's ratio is known. */
  hasMoved: boolean;
}

export function shotsOf(scenario: Scenario, rounds: Round[], layers: Layer[]): Shot[] {
  const isNear = rounds
    .slice(1)
    .every(({ move }, i) => claimsOf(move).every(({ at }) => isClose(rounds[i], at)));
  return rounds.slice(1).flatMap((after, index): Shot[] => {
    const [before, round] = [rounds[index], index + 1];
    const plan = planOf(after.move, before, []);
    const heard: Picture = {
      camera: cameraAt(rounds, index),
      framing: isNear ? FRAMINGS.close : FRAMINGS.open,
      robots: robotLooks(before.positions, after, scenario.names),
      liars: liarLooks(plan, -1, scenario),
      graphics: configurationGraphics(rounds, index, layers),
    };
    const computed = {
      ...heard,
      graphics: [...heard.graphics, ...outcomeGraphics(before, after, { layers })],
    };
    const unheard = plan.map(({ liar, at }) => ({ liar, at, audience: [] }));
    const moved = {
      ...computed,
      robots: robotLooks(after.positions, null, scenario.names),
      liars: liarLooks(unheard, -1, scenario),
    };
    const zoomed = {
      ...moved,
      camera: cameraAt(rounds, round),
      liars: liarLooks(carryOver(unheard, before, after), -1, scenario),
      graphics: configurationGraphics(rounds, round, layers),
    };
    const isLast = round === rounds.length - 1;
    return [
      { picture: heard, seconds: 0.8, round, hasMoved: false },
      { picture: computed, seconds: 0.8, round, hasMoved: false },
      { picture: moved, seconds: isLast ? 2 : 1, round, hasMoved: true },
      ...(isLast ? [] : [{ picture: zoomed, seconds: 0.4, round, hasMoved: true }]),
    ];
  });
}
