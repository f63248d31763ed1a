import { isOnFlag } from '../../src/game/goals/flags.js';
import { isSamePlace, type Destination } from '../../src/game/planning/destinations.js';
import type { PlannedAction } from '../../src/game/planning/plan.js';
import type { Ball } from '../../src/geometry/point.js';
import type { Round } from '../../src/simulation/record.js';
import { words } from '../../src/wording/app.js';
import type { DiamondLook } from '../scene/picture.js';
import { heardBy, robotsAt, type Focus } from './hand.js';
import { nameOfHeard } from './names.js';

interface Planning {
  plan: readonly PlannedAction[];
  driven: number;
  before: Round;
  next: Round | null;
  flags: Ball[];
  focus: Focus | null;
}

const MOST_NAMES = 4;

/** The most useful first: those in use, then those that one lie more or less would bring into use. */
export function diamondLooks(destinations: Destination[], planning: Planning): DiamondLook[] {
  const { plan, driven, before, next, flags, focus } = planning;
  const actual = next ? before.positions.map((_, robot) => heardBy(robot, plan, next)) : [];
  const isUsed = (heard: number[]) => actual.some((each) => String(each) === String(heard));
  const looks = destinations.map((destination, index) => {
    const { at, heard, alike } = destination;
    // With two liars every way is worth naming. With more, only those that some robot takes.
    const others = alike.map((way) => way.heard).filter((way) => plan.length <= 2 || isUsed(way));
    const names = [heard, ...others].map((way) => nameOfHeard(plan, way));
    const robots = robotsAt(destination, before, next).length;
    const look: DiamondLook = {
      index,
      at,
      label: words.diamond.either(names, MOST_NAMES),
      robots,
      isLie: heard.length > 0,
      isMoved: heard.includes(driven),
      isInHand: focus !== null && isSamePlace(focus.at, at, before),
      isOnFlag: flags.some((flag) => isOnFlag(flag, [at])),
    };
    const changes = (way: number[]) =>
      way.length + heard.length - 2 * way.filter((each) => heard.includes(each)).length;
    const nearness = Math.min(heard.length, ...actual.map(changes));
    return { look, rank: robots > 0 ? -1 : nearness + heard.length / 100 };
  });
  return looks.toSorted((a, b) => a.rank - b.rank).map(({ look }) => look);
}
