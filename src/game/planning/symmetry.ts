// Liars that move together: as a team on one spot, or as mirror images turned about the centre.
import { quadtree } from 'd3-quadtree';
import { range } from '../../basics/lists.js';
import { groupByPlace } from '../../geometry/huddles.js';
import type { Point } from '../../geometry/point.js';
import {
  absolute,
  huddleAt,
  relative,
  rotate,
  type Configuration,
  type PlannedAction,
} from './plan.js';

export interface Links {
  /** For each action, the index of its team's first. One that is not listed is on its own. */
  teams: readonly number[];
  /** Mirror images are this many to a full turn. With 1 there are none. */
  order: number;
}

const teamOf = ({ teams }: Pick<Links, 'teams'>, index: number) => teams[index] ?? index;

/** The indices of each team's actions. */
export function teamsOf(plan: readonly PlannedAction[], links: Pick<Links, 'teams'>): number[][] {
  const teams = new Map<number, number[]>();
  plan.forEach((_, index) => {
    if (!teams.get(teamOf(links, index))?.push(index)) teams.set(teamOf(links, index), [index]);
  });
  return [...teams.values()];
}

/** Puts an action into the driven one's team, or takes it out. */
export function toggleTeam(
  plan: readonly PlannedAction[],
  links: Links,
  driven: number,
  index: number,
): number[] {
  const own = teamOf(links, driven);
  const labels = range(plan.length).map((each) =>
    each !== index ? teamOf(links, each) : teamOf(links, each) === own ? -1 : own,
  );
  return labels.map((label) => labels.indexOf(label));
}

/** For each action, by how many steps it is turned from the driven one; null if it is not linked. */
function stepsFrom(
  plan: readonly PlannedAction[],
  driven: number,
  links: Links,
): (number | null)[] {
  const teams = teamsOf(plan, links);
  const own = teams.findIndex((team) => team.includes(driven));
  const steps: (number | null)[] = [];
  teams.forEach((team, place) => {
    const step = (place - own + teams.length) % teams.length;
    for (const index of team) steps[index] = step < links.order ? step : null;
  });
  return steps;
}

/** Finds what stands where a point or a robot would be, after a turn. */
class Turner {
  private readonly huddles;

  constructor(
    private readonly configuration: Configuration,
    private readonly order: number,
  ) {
    const { positions } = configuration;
    this.huddles = quadtree(
      groupByPlace(positions),
      ([robot]) => relative(configuration, positions[robot])[0],
      ([robot]) => relative(configuration, positions[robot])[1],
    );
  }

  point(point: Point, steps: number): Point {
    return absolute(this.configuration, this.offset(point, steps));
  }

  huddle(point: Point, steps: number): number[] {
    const [x, y] = this.offset(point, steps);
    return this.huddles.find(x, y)!;
  }

  robot(robot: number, steps: number): number {
    const [own, twins] = [0, steps].map((turn) =>
      this.huddle(this.configuration.positions[robot], turn),
    );
    return twins.at(own.indexOf(robot) % twins.length)!;
  }

  private offset(point: Point, steps: number): Point {
    return rotate(relative(this.configuration, point), (2 * Math.PI * steps) / this.order);
  }
}

const inOrder = (robots: number[]) => [...new Set(robots)].toSorted((a, b) => a - b);

/**
 * Every linked action becomes the driven one, turned by its steps. In a crowd the audiences are
 * slow to turn, so they can be left as they are while only the claim moves.
 */
export function followDriven(
  plan: readonly PlannedAction[],
  driven: number,
  configuration: Configuration,
  links: Links,
  withAudiences = true,
): PlannedAction[] {
  const model = plan[driven];
  const steps = stepsFrom(plan, driven, links);
  const turner = links.order > 1 ? new Turner(configuration, links.order) : null;
  const isOnRobot = huddleAt(configuration, model.at).length > 0;
  return plan.map((action, index) => {
    const step = steps[index];
    if (step === null || index === driven) return action;
    if (step === 0 || !turner) return { ...model, liar: action.liar };
    const at =
      isOnRobot || action.liar === null
        ? configuration.positions[turner.huddle(model.at, step)[0]]
        : turner.point(model.at, step);
    const audience = withAudiences
      ? inOrder(model.audience.map((robot) => turner.robot(robot, step)))
      : action.audience;
    return { ...action, at, audience };
  });
}

/** The plan in which these robots hear just the actions in `heard`, and their mirror images likewise. */
export function sendRobots(
  plan: readonly PlannedAction[],
  driven: number,
  configuration: Configuration,
  links: Links,
  robots: readonly number[],
  heard: readonly number[],
): PlannedAction[] {
  const steps = stepsFrom(plan, driven, links);
  const turner = new Turner(configuration, links.order);
  const heardBy = new Map<number, (index: number) => boolean>();
  // The unturned robots come last, so that they have their way where two images meet.
  for (const turn of range(links.order).toReversed()) {
    const turned = heard.flatMap((index) =>
      steps[index] === null ? [] : (steps[index] + turn) % links.order,
    );
    const hears = (index: number) =>
      turn === 0 ? heard.includes(index) : turned.includes(steps[index] ?? -1);
    for (const robot of robots) heardBy.set(turn === 0 ? robot : turner.robot(robot, turn), hears);
  }
  return plan.map((action, index) => ({
    ...action,
    audience: inOrder([
      ...action.audience.filter((robot) => !heardBy.has(robot)),
      ...[...heardBy].flatMap(([robot, hears]) => (hears(index) ? robot : [])),
    ]),
  }));
}
