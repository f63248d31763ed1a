// A level's last picture: the whole run at true scale.
import { goalPlaces } from '../../src/game/goals/goal.js';
import type { Level } from '../../src/game/levels/level.js';
import { planOf } from '../../src/game/planning/plan.js';
import { toHuddles } from '../../src/geometry/huddles.js';
import { smallestBall } from '../../src/geometry/smallest-ball.js';
import { FRAMINGS, isClose } from '../../src/physics/lens.js';
import type { Round } from '../../src/simulation/record.js';
import { words } from '../../src/wording/app.js';
import { closeUpCamera, type CloseUp } from '../scene/close-up.js';
import type { Graphic, Picture } from '../scene/picture.js';
import { finalGoalGraphics } from './level-graphics.js';
import { liarLooks } from './looks.js';

/** Where the robots end this close together, their bodies are drawn small, to leave the rings in sight. */
const [GATHERED, SMALL_BODIES] = [0.35, 0.55];

/** Every hop that some robot made, once. */
function paths(rounds: readonly Round[]): Graphic[] {
  return rounds.slice(1).flatMap(({ positions }, round) => {
    const hops = positions.map((to, robot) => [...rounds[round].positions[robot], ...to]);
    return toHuddles(hops).places.flatMap(([x, y, ...to]): Graphic[] => [
      { kind: 'trace', points: [[x, y], to], stroke: 'robot', width: 3, alpha: 0.3 },
      {
        kind: 'pin',
        at: [x, y],
        tone: 'robot',
        glyph: round === 0 ? 'ring' : 'dot',
        size: round === 0 ? 11 : 4,
      },
    ]);
  });
}

/** With `hasCloseUp`, the goal is drawn there. */
export function endingPicture(level: Level, rounds: Round[], hasCloseUp: boolean): Picture {
  const last = rounds.at(-1)!;
  // With a broken rule, the robots and their goal can be outside the first circle.
  const goals = level.scenario.broken.length > 0 ? goalPlaces(level.goal, rounds) : [];
  const camera = smallestBall([
    ...rounds.flatMap(({ positions }) => positions),
    ...goals.map(({ center }) => center),
  ]);
  // Claims from different rounds have no place in one picture.
  const liars =
    rounds.length > 2 ? [] : planOf(last.move, rounds[0], []).filter(({ liar }) => liar !== null);
  return {
    camera,
    framing: liars.every(({ at }) => isClose(camera, at)) ? FRAMINGS.close : FRAMINGS.ringed,
    robots: last.positions.map((at) => ({ at, name: '', mood: 'calm' })),
    liars: liarLooks(liars).map((look) => ({ ...look, name: '', audience: [] })),
    graphics: [
      ...rounds.slice(0, -1).map((ball): Graphic => ({
        kind: 'ball',
        ball,
        stroke: 'robot',
        width: 2,
        alpha: 0.6,
        fill: 'robot',
        fillAlpha: 0.05,
      })),
      ...paths(rounds),
      { kind: 'ball', ball: last, stroke: 'robot', width: 3, fill: 'robot', fillAlpha: 0.1 },
      ...(hasCloseUp ? [] : finalGoalGraphics(level, rounds)),
    ],
    isPlain: true,
    isMatch: true,
    bodyScale: last.radius < GATHERED * camera.radius ? SMALL_BODIES : undefined,
  };
}

/** A shape that the robots were to form is too small to judge at true scale. */
export function endingCloseUp(level: Level, rounds: Round[]): CloseUp {
  const { positions } = rounds.at(-1)!;
  const { places, weights } = toHuddles(positions);
  const huddles = places.map((at, place): Graphic => ({
    kind: 'pin',
    at,
    tone: 'robot',
    glyph: 'dot',
    size: 14,
    caption: words.arena.times(weights[place]),
    captionGap: 30,
  }));
  const outline = finalGoalGraphics(level, rounds).map((each) =>
    each.kind === 'pin' ? { ...each, caption: undefined } : each,
  );
  return {
    camera: closeUpCamera(null, places, rounds[0]),
    diamonds: [],
    graphics: [...outline, ...huddles],
  };
}
