// A lesson is steps over live runs. Its numbers, and the answers to its questions, are read off those.
import { exposure } from '../geometry/exposure/exposure.js';
import { isNearHull } from '../geometry/nearest.js';
import { distance } from '../geometry/point.js';
import { viewOf, viewSize, type Run } from '../simulation/record.js';
import { distanceTolerance } from '../simulation/tolerance.js';
import { formatLength, formatRatio } from '../wording/numbers.js';

/** One round of a run, as one robot sees it. */
export interface Subject {
  run: Run;
  round: number;
  robot: number;
}

const roundOf = ({ run, round }: Subject) => run.rounds[round];
const ownView = (subject: Subject) => viewOf(roundOf(subject), subject.robot)!;
const countsOf = ({ run }: Subject) =>
  (run.halts ?? []).map((halt) => halt.estimatedIterations ?? 0);

const FACTS = {
  n: ({ run }) => run.n,
  t: ({ run }) => run.t,
  quorum: ({ run }) => run.n - run.t,
  epsilon: ({ run }) => run.epsilon,
  rounds: ({ run }) => run.rounds.length - 1,
  ratio: (subject) => roundOf(subject).ratio ?? 0,
  radius: (subject) => roundOf(subject).radius,
  views: (subject) => roundOf(subject).views.length,
  core: (subject) => roundOf(subject).core?.length ?? 0,
  dropped: (subject) => ownView(subject).dropped,
  corners: (subject) => ownView(subject).area.length,
  heard: (subject) => viewSize(ownView(subject), roundOf(subject).positions.length),
  touching(subject) {
    const { area, ball } = ownView(subject);
    return area.filter((corner) => ball && distance(corner, ball.center) > ball.radius * (1 - 1e-9))
      .length;
  },
  cornersOutside(subject) {
    const { positions, radius } = subject.run.rounds[subject.round - 1];
    return ownView(subject).area.filter(
      (corner) => !isNearHull(corner, positions, distanceTolerance(positions, radius)),
    ).length;
  },
  acceptedClaims: (subject) =>
    new Set(roundOf(subject).views.flatMap(({ claims }) => claims.map(({ at }) => String(at))))
      .size,
  wallShare: (subject) =>
    (roundOf(subject).witness?.radius ?? 0) / subject.run.rounds[subject.round - 1].radius,
  exposure: (subject) => exposure(ownView(subject).area, ownView(subject).target!),
  fewest: (subject) => Math.min(...countsOf(subject)),
  most: (subject) => Math.max(...countsOf(subject)),
  terminated: ({ run }) => (run.halts ?? []).filter((halt) => halt.terminated).length,
} satisfies Record<string, (subject: Subject) => number>;

export type Fact = keyof typeof FACTS;

export const isFact = (name: string): name is Fact => Object.hasOwn(FACTS, name);

/** The choices lie between the bounds. The step after the question is the one that settles it. */
export interface Question {
  fact: Fact;
  bounds: number[];
}

export function subjectOf(
  step: { scene: string; round: number | 'last'; robot?: number },
  runs: Record<string, Run>,
): Subject {
  const run = runs[step.scene];
  return {
    run,
    round: step.round === 'last' ? run.rounds.length - 1 : step.round,
    robot: step.robot ?? 0,
  };
}

export const answerTo = ({ fact, bounds }: Question, subject: Subject): number =>
  bounds.filter((bound) => FACTS[fact](subject) >= bound).length;

/** The text with each `[[fact]]` replaced by its value. */
export const withFacts = (text: string, subject: Subject): string =>
  text.replace(/\[\[(\w+)\]\]/g, (_, name: string) => {
    if (!isFact(name)) throw new Error(`A lesson asks for the unknown fact "${name}".`);
    const value = FACTS[name](subject);
    return name === 'ratio' && value < 10
      ? String(Number(formatRatio(value)))
      : formatLength(value);
  });
