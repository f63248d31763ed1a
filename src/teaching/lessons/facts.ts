// All that a lesson's sentence may count or measure, read off the run that is pictured.
import { claimsOf } from '../../adversary/move.js';
import { range } from '../../basics/lists.js';
import { exposure } from '../../geometry/exposure/exposure.js';
import { toHuddles } from '../../geometry/huddles.js';
import { isNearHull } from '../../geometry/nearest.js';
import { distance, samePoint, type Point } from '../../geometry/point.js';
import { provenOf } from '../../simulation/proven.js';
import { viewOf, viewSize, type Run } from '../../simulation/record.js';
import type { Scenario } from '../../simulation/scenario.js';
import { distanceTolerance } from '../../simulation/tolerance.js';
import { thresholdsOf } from '../stepper/knowledge.js';
import type { Moment } from '../stepper/moment.js';
import { namedIn, valuesOf } from '../stepper/values.js';

/** One round of a run, as one robot sees it; or a moment within it. */
export interface Subject {
  scenario: Scenario;
  run: Run;
  round: number;
  robot: number;
  moment?: Moment;
}

const before = ({ run, round }: Subject) => run.rounds[round - 1];
const after = ({ run, round }: Subject) => run.rounds[round];
const ownView = (subject: Subject) => viewOf(after(subject), subject.robot)!;
const countsOf = ({ run }: Subject) =>
  (run.halts ?? []).map((halt) => halt.estimatedIterations ?? 0);
const believers = (subject: Subject) =>
  after(subject).views.flatMap(({ robots, claims }) => (claims.length > 0 ? robots : []));
const isAtCenter = (subject: Subject, place: Point) =>
  distance(place, before(subject).center) < 1e-9 * before(subject).radius;

/** Throws if the sentence speaks of several, and they differ. */
function theOne(values: number[]): number {
  if (new Set(values).size !== 1) throw new Error(`These are not all one: ${values.join(', ')}.`);
  return values[0];
}

function huddleSizes(subject: Subject, areCentral: boolean): number[] {
  const { places, weights } = toHuddles(before(subject).positions);
  return weights.filter((_, i) => isAtCenter(subject, places[i]) === areCentral);
}

const OF_ROUNDS = {
  n: ({ run }) => run.n,
  t: ({ run }) => run.t,
  quorum: ({ run }) => run.n - run.t,
  liars: ({ run }) => run.byzantine,
  robots: ({ scenario }) => scenario.robots.length,
  robot: ({ robot }) => robot,
  helly: ({ scenario }) => scenario.robots[0].length + 1,
  epsilon: ({ run }) => run.epsilon,
  shrinking: ({ run }) => Math.round(run.rounds[0].radius / run.epsilon),
  rounds: ({ run }) => run.rounds.length - 1,
  roundsToHalve: ({ run }) => Math.round(-1 / Math.log2(run.rate!)),
  proved: ({ scenario }) => provenOf(scenario)!.bound,
  provedToHalve: ({ scenario }) => Math.round(-1 / Math.log2(provenOf(scenario)!.bound)),
  ratio: (subject) => after(subject).ratio ?? 0,
  places: (subject) => huddleSizes(subject, false).length,
  onEachCorner: (subject) => theOne(huddleSizes(subject, false)),
  atCenter: (subject) => theOne(huddleSizes(subject, true)),
  claimRadii: (subject) =>
    theOne(
      claimsOf(after(subject).move).map(({ at }) =>
        Math.round(distance(at, before(subject).center) / before(subject).radius),
      ),
    ),
  audience: (subject) => believers(subject).toSorted((a, b) => a - b),
  believers: (subject) => believers(subject).length,
  views: (subject) => after(subject).views.length,
  liedViews: (subject) => after(subject).views.filter(({ claims }) => claims.length > 0).length,
  liesHeard: (subject) => ownView(subject).claims.length,
  core: (subject) => after(subject).core?.length ?? 0,
  late: (subject) =>
    range(before(subject).positions.length).filter((robot) => !after(subject).core?.includes(robot))
      .length,
  dropped: (subject) => ownView(subject).dropped,
  corners: (subject) => ownView(subject).area.length,
  heard: (subject) => viewSize(ownView(subject), after(subject).positions.length),
  touching(subject) {
    const { area, ball } = ownView(subject);
    return area.filter((corner) => distance(corner, ball!.center) > ball!.radius * (1 - 1e-9))
      .length;
  },
  cornersOutside(subject) {
    const { positions, radius } = before(subject);
    const tolerance = distanceTolerance(positions, radius);
    return ownView(subject).area.filter((corner) => !isNearHull(corner, positions, tolerance))
      .length;
  },
  acceptedClaims: (subject) =>
    toHuddles(after(subject).views.flatMap(({ claims }) => claims.map(({ at }) => at))).places
      .length,
  wallShare: (subject) => (after(subject).witness?.radius ?? 0) / before(subject).radius,
  exposure: (subject) => exposure(ownView(subject).area, ownView(subject).target!),
  reports: (subject) => ownView(subject).safePoints.length,
  rings: (subject) => toHuddles(ownView(subject).safePoints).places.length,
  fewest: (subject) => Math.min(...countsOf(subject)),
  most: (subject) => Math.max(...countsOf(subject)),
  terminated: ({ run }) => (run.halts ?? []).filter((halt) => halt.terminated).length,
} satisfies Record<string, (subject: Subject) => number | number[]>;

/** A liar's claim goes by its name in the picture. */
function claimNamed(moment: Moment, name: string) {
  const { value } = valuesOf(moment).find((each) => each.name === name)!;
  const counts = moment.robots.map((robot) =>
    robot.counts.find(
      (count) => count.from >= moment.robots.length && samePoint(count.value, value),
    ),
  );
  const sentTo = moment.flights.flatMap(({ from, to, message }) => {
    const first =
      message.kind === 'send'
        ? message.value
        : message.kind === 'init' && 'value' in message.content && message.content.value;
    return first && namedIn(valuesOf(moment), from, first).name === name ? to : [];
  });
  return { counts, sentTo };
}

const indicesOf = <Item>(items: Item[], test: (item: Item) => unknown) =>
  items.flatMap((item, index) => (test(item) ? index : []));

function inAll(sets: (readonly { from: number }[] | null)[]): number {
  return sets[0]!.filter(({ from }) => sets.every((set) => set!.some((pair) => pair.from === from)))
    .length;
}

/** For each robot's T, whether each robot's S is inside it. */
export const setsInside = ({ robots }: Moment): boolean[][] =>
  robots.map((row) =>
    robots.map((column) =>
      column.sets!.S.own!.every(({ from }) => row.sets!.T.own!.some((pair) => pair.from === from)),
    ),
  );

const OF_MOMENTS = {
  sentX: ({ moment }) => claimNamed(moment!, 'x').sentTo,
  sentY: ({ moment }) => claimNamed(moment!, 'y').sentTo,
  echoesX: ({ moment, robot }) => claimNamed(moment!, 'x').counts[robot]?.echoes ?? 0,
  echoesY: ({ moment, robot }) => claimNamed(moment!, 'y').counts[robot]?.echoes ?? 0,
  readiesX: ({ moment, robot }) => claimNamed(moment!, 'x').counts[robot]?.readies ?? 0,
  readyForX: ({ moment }) => indicesOf(claimNamed(moment!, 'x').counts, (count) => count?.readies),
  acceptingX: ({ moment }) =>
    indicesOf(claimNamed(moment!, 'x').counts, (count) => count?.isAccepted).length,
  echoesNeeded: ({ scenario }) => thresholdsOf(scenario).echoes,
  amplify: ({ scenario }) => thresholdsOf(scenario).amplify,
  readiesNeeded: ({ scenario }) => thresholdsOf(scenario).readies,
  setsAccepted: ({ moment, robot }) => moment!.robots[robot].sets!.S.accepted,
  sizeOfT: ({ moment, robot }) => moment!.robots[robot].sets!.T.own!.length,
  fewestInside: ({ moment }) =>
    Math.min(...setsInside(moment!).map((row) => row.filter(Boolean).length)),
  inEveryS: ({ moment }) => inAll(moment!.robots.map(({ sets }) => sets!.S.own)),
  inEveryView: ({ moment }) => inAll(moment!.robots.map(({ view }) => view)),
} satisfies Record<string, (subject: Subject) => number | number[]>;

export const FACTS = { ...OF_ROUNDS, ...OF_MOMENTS };
export type Fact = keyof typeof FACTS;

export const isFact = (name: string): name is Fact => Object.hasOwn(FACTS, name);
