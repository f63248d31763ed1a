// How a match's liars and robots look.
import { cornersCut } from '../../src/game/planning/cuts.js';
import { isSamePlace } from '../../src/game/planning/destinations.js';
import type { PlannedAction } from '../../src/game/planning/plan.js';
import { samePoint, type Point } from '../../src/geometry/point.js';
import type { Round } from '../../src/simulation/record.js';
import type { Scenario } from '../../src/simulation/scenario.js';
import { words } from '../../src/wording/app.js';
import { MOST_NAMED } from '../scene/bodies.js';
import type { LiarLook, RobotLook } from '../scene/picture.js';
import { robotLooks } from '../scene/round-graphics.js';
import { heardBy, type Focus } from './hand.js';
import { actionName, nameOfHeard } from './names.js';

export const liarLooks = (
  plan: readonly PlannedAction[],
  driven = -1,
  scenario?: Scenario,
): LiarLook[] =>
  plan.map(({ liar, at, audience }, index) => ({
    at,
    audience,
    name: words.arena.liar(actionName(plan, index), scenario?.corrupted?.[liar ?? -1]?.name),
    kind: liar === null ? 'delay' : 'liar',
    isDriven: index === driven,
  }));

interface Crew {
  positions: Point[];
  /** The round's start, and what the robots have heard of the round, if anything yet. */
  before: Round;
  heard: Round | null;
  /** Null for none. A robot that has no name of its own shows its number. */
  names: readonly string[] | null;
  /** With a plan, a tag reads as that plan's diamonds do. */
  tags: 'none' | 'letters' | PlannedAction[];
  /** How the robots show where they will go. */
  targets: 'secret' | 'faced' | 'arrows';
  focus: Focus | null;
  /** Of the liar that is being driven. */
  audience: readonly number[];
  marked: number | null;
}

export function matchRobotLooks(crew: Crew): RobotLook[] {
  const { before, heard, names, tags, targets, focus } = crew;
  const cut = focus ? cornersCut(before, focus.reason) : [];
  const looks = robotLooks(crew.positions, heard, names ?? []);
  looks.forEach((look, robot) => {
    if (tags === 'none') look.tag = '';
    else if (tags !== 'letters' && heard && looks.length <= MOST_NAMED) {
      const actions = heardBy(robot, tags, heard);
      look.tag = actions.length > 0 ? nameOfHeard(tags, actions) : '';
    }
    if (!names) look.name = '';
    if (targets === 'secret') look.faces = undefined;
    if (targets === 'arrows') look.goesTo = look.faces;
    if (focus && focus.piece.kind !== 'liar' && look.faces)
      look.isFaded = !isSamePlace(look.faces, focus.at, before);
    look.isCutOff = cut.some((corner) => samePoint(corner, look.at));
    look.isSelected = robot === crew.marked;
  });
  for (const robot of crew.audience) looks[robot].isListening = true;
  return looks;
}
