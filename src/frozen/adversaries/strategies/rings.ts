// Attacks on a regular polygon, fitted to wherever the robots stand. Each corner's safe area is a slice.
import { FAR, type Situation, type Strategy } from '../../../adversary/situation.js';
import { maxBy, range } from '../../../basics/lists.js';
import { directionAt } from '../../../geometry/angles.js';
import { hullPoints } from '../../../geometry/hull.js';
import { along, dot, scale, subtract } from '../../../geometry/point.js';
import { cornerGroups, fitPlane } from './square.js';

/** Each corner of a ring needs a team of its own. */
const teamSize = (corners: number) => corners / 2 - 1;
export const liarsForRing = (corners: number): number => corners * teamSize(corners);

function fitRing(situation: Situation, count: number) {
  const { positions, ball } = situation;
  const [first, second] = fitPlane(situation);
  const towards = (corner: number) => {
    const [x, y] = directionAt(corner / count);
    return along(scale(first, x), second, y);
  };
  const corners = range(count).map((corner) => {
    const direction = towards(corner);
    return maxBy(range(positions.length), (i) =>
      dot(subtract(positions[i], ball.center), direction),
    );
  });
  return {
    groups: cornerGroups(situation, corners),
    /** Corner 0.5 is the middle of the first side. */
    beyond: (corner: number) => along(ball.center, towards(corner), FAR * ball.radius),
  };
}

/** Each corner hears its team claim one far point beyond the next side. With four it is the paper's attack. */
export const ringAttack: Strategy = (situation) => {
  const { liars, positions } = situation;
  const places = hullPoints(positions).length;
  let count = 4;
  while (count + 2 <= places && liarsForRing(count + 2) <= liars) count += 2;
  const { groups, beyond } = fitRing(situation, count);
  return range(Math.min(liars, liarsForRing(count))).map((from) => {
    const corner = Math.floor(from / teamSize(count));
    return { from, at: beyond(corner + 0.5), to: groups[corner] };
  });
};

/** Six liars, one far beyond each corner. A corner hears its own and the next. */
export const hexagonAttack: Strategy = (situation) => {
  const { groups, beyond } = fitRing(situation, 6);
  return range(Math.min(situation.liars, 6)).map((from) => ({
    from,
    at: beyond(from),
    to: [...groups[from], ...groups[(from + 5) % 6]].toSorted((a, b) => a - b),
  }));
};
