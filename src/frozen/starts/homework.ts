// A student's own version of a level. It is drawn from the frozen rules and solution of that level.
import type { Move } from '../../adversary/move.js';
import { Random } from '../../adversary/random.js';
import { range } from '../../basics/lists.js';
import { isOnFlag } from '../../game/goals/flags.js';
import { playScore, type Goal } from '../../game/goals/goal.js';
import { answerTo } from '../../game/goals/predict.js';
import { fitInOrder } from '../../game/goals/shape-fit.js';
import { starsFor, type LevelRules } from '../../game/levels/level.js';
import { breachOf, nearestAllowed } from '../../game/levels/limits.js';
import { toHuddles } from '../../geometry/huddles.js';
import {
  along,
  distance,
  nearestIndex,
  samePoint,
  subtract,
  type Point,
} from '../../geometry/point.js';
import { scripted } from '../../simulation/forecast.js';
import type { Round } from '../../simulation/record.js';
import { Simulation } from '../../simulation/simulation.js';
import { frozenLevel } from './levels.js';

interface OwnLevel {
  level: LevelRules;
  /** Moves that earn its three stars, which shows that it can be solved. */
  moves: Move[];
}

/** Case, accents' encoding and spacing make no other student. */
export const studentKey = (name: string): string =>
  name.normalize('NFKC').toLowerCase().trim().replace(/\s+/g, ' ');

const MOST_DRAWS = 120;
/** In radii: how far each place may move. It shrinks from draw to draw. */
const [WIDEST, NARROWEST] = [0.28, 0.1];
/** A start that is more like the level's own than this is just that start again. */
const MOST_LIKENESS = 0.93;
/** The share of the level's own rate that a draw has to allow. */
const LEAST_RATE = 0.85;

const rounded = (x: number) => Math.round(x * 1000) / 1000 + 0;

/** Every place moves a little, and huddles stay together. */
function shaken(level: LevelRules, radius: number, reach: number, random: Random): LevelRules {
  const shake = (point: Point) => along(point, random.inBall(2), reach * radius).map(rounded);
  const { robots } = level.scenario;
  const { places } = toHuddles(robots);
  const moved = places.map(shake);
  return {
    ...level,
    scenario: {
      ...level.scenario,
      robots: robots.map((robot) => moved[nearestIndex(places, robot)]),
    },
    pads: level.pads?.map(shake),
  };
}

/** A claim keeps to the robot or pad that it stood on, or else to its place relative to the robots' ball. */
function carried(
  level: LevelRules,
  own: LevelRules,
  move: Move,
  old: Round,
  history: Round[],
): Move {
  const now = history.at(-1)!;
  return move.map((action) => {
    if (!('from' in action)) return action;
    const isOn = (place: Point) => samePoint(place, action.at);
    const at =
      own.pads?.[level.pads!.findIndex(isOn)] ??
      now.positions[old.positions.findIndex(isOn)] ??
      along(now.center, subtract(action.at, old.center), now.radius / old.radius);
    return { ...action, at: nearestAllowed(own, history, action.from, at) };
  });
}

const HOMEWORK_GOALS: Goal['kind'][] = ['rate', 'beacon', 'marks', 'formation', 'predict'];

/** A new kind of goal can be homework once it is listed above, and `goalFor` knows how it moves. */
export const canBeHomework = ({ kind }: Goal): boolean => HOMEWORK_GOALS.includes(kind);

/** Moves a goal's places to where the robots go from the new start. A rate or a shape has none. */
function goalFor(goal: Goal, old: Round[], rounds: Round[]): Goal {
  const last = rounds.at(-1)!;
  switch (goal.kind) {
    case 'beacon':
      return { ...goal, at: last.center };
    case 'marks': {
      const flags = goal.marks.map((flag) => {
        const round = old.findIndex(({ positions }, i) => i > 0 && isOnFlag(flag, positions));
        const robot = round > 0 ? nearestIndex(old[round].positions, flag.center) : -1;
        return { ...flag, center: rounds[round]?.positions[robot] ?? flag.center };
      });
      return { ...goal, marks: flags };
    }
    case 'predict':
      return {
        ...goal,
        questions: goal.questions.map((question, i) => ({ ...question, move: rounds[i + 1].move })),
      };
    default:
      return goal;
  }
}

function hasAnswers(goal: Goal, rounds: Round[]): boolean {
  if (goal.kind !== 'predict') return false;
  return goal.questions.every(
    (question, i) => rounds[i + 1].witness && answerTo(question, rounds[i + 1]),
  );
}

/** Null unless the level's solution, carried over, still wins and doing nothing does not. */
function drawn(level: LevelRules, old: Round[], reach: number, random: Random): OwnLevel | null {
  const start = shaken(level, old[0].radius, reach, random);
  if (fitInOrder(level.scenario.robots, start.scenario.robots).likeness > MOST_LIKENESS)
    return null;
  const simulation = new Simulation(start.scenario);
  for (const round of range(old.length - 1)) {
    if (simulation.ending) return null;
    const history = [...simulation.rounds];
    const move = carried(level, start, old[round + 1].move, old[round], history);
    if (breachOf(start, history, simulation.step(move))) return null;
  }
  const { rounds } = simulation;
  const goal = goalFor(level.goal, old, rounds);
  const moves = rounds.slice(1).map(({ move }) => move);
  if (!simulation.ending) return null;
  if (goal.kind === 'predict')
    return hasAnswers(goal, rounds) ? { level: { ...start, goal }, moves } : null;

  const share =
    goal.kind === 'rate' ? Math.min(1, playScore(goal, rounds) / playScore(goal, old)) : 1;
  const stars = level.stars.map((score) =>
    share < 1 ? Math.floor(1000 * score * share) / 1000 : score,
  );
  const own = { ...start, goal, stars };
  const idle = new Simulation(start.scenario).finish().rounds;
  const flags = goal.kind === 'marks' ? goal.marks : [];
  const isFair =
    share >= LEAST_RATE &&
    starsFor(own, playScore(goal, rounds)) === 3 &&
    starsFor(own, playScore(goal, idle)) <=
      starsFor(level, playScore(level.goal, new Simulation(level.scenario).finish().rounds)) &&
    flags.every((a, i) =>
      flags.slice(0, i).every((b) => distance(a.center, b.center) > a.radius + b.radius),
    );
  return isFair ? { level: own, moves } : null;
}

const codesOf = (text: string) => Array.from(text, (letter) => letter.codePointAt(0)!);

/** Null if no draw works, which does not happen for the levels that can be set. */
export function ownLevel(id: string, seed: number, student: string): OwnLevel | null {
  const { rules: level, solution } = frozenLevel(id);
  const old = new Simulation(scripted(level.scenario, solution)).finish().rounds;
  const random = new Random(seed, ...codesOf(level.id), 0, ...codesOf(studentKey(student)));
  for (const draw of range(MOST_DRAWS)) {
    const own = drawn(level, old, Math.max(NARROWEST, WIDEST * (1 - draw / 40)), random);
    if (own) return own;
  }
  return null;
}
