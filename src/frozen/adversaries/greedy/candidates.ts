import { FAR } from '../../../adversary/situation.js';
import { maxBy, range } from '../../../basics/lists.js';
import { along, distance, isFinitePoint, subtract } from '../../../geometry/point.js';
import { fitSquare } from '../strategies/square.js';
import { outAlong, outerPlaces, suggestedAxes } from './axes.js';
import type { Candidate, Predictor, Source } from './predictor.js';

/** An improvement smaller than this is rounding. */
const MARGIN = 1e-9;
const POLISH_STEPS = 24;

/** Formations that are strong on a square, and a fair start anywhere else. */
function openings(predictor: Predictor, onRobots: Source[], farAway: Source[]): Source[][] {
  const { positions } = predictor.situation;
  const { corners, beyondSides } = fitSquare(predictor.situation);
  const near = corners.map((robot) => ({ at: positions[robot], robot }));
  const far = beyondSides.map((side) => maxBy(farAway, ({ at }) => -distance(at, side)));
  const orders = [
    [0, 1, 2, 3],
    [0, 2, 1, 3],
    [1, 3, 0, 2],
    [0, 0, 2, 2],
    [1, 1, 3, 3],
  ];
  const fitted = orders.flatMap((order) =>
    [near, far].map((sources) =>
      predictor.senders.map(
        (_, sender) => (predictor.isDelay(sender) ? near : sources)[order[sender]],
      ),
    ),
  );
  const huddled = onRobots.map((source) => predictor.senders.map(() => source));
  return [...fitted, ...huddled];
}

/**
 * The best candidates found for one round, best first. The search tries the openings, then
 * climbs from them and from random starts until it has computed about `effort` safe areas. With
 * `snapped` it keeps to the places that a player's claim snaps to.
 */
export function searchCandidates(
  predictor: Predictor,
  effort: number,
  snapped = false,
): Candidate[] {
  const { positions, ball, random } = predictor.situation;
  const onRobots = outerPlaces(positions, ball).map((at) => ({ at, robot: positions.indexOf(at) }));
  const farAway = suggestedAxes(positions, ball).map((axis) => ({ at: outAlong(ball, axis, FAR) }));
  const sourcesFor = (sender: number): Source[] =>
    predictor.isDelay(sender) ? onRobots : [...onRobots, ...farAway];
  const hasTime = () => predictor.work < effort;
  const attempt = (sources: Source[]) =>
    sources.every(({ at }) => isFinitePoint(at)) ? predictor.predict(sources) : null;
  const better = (candidate: Candidate, sender: number, source: Source) => {
    const next = attempt(candidate.sources.with(sender, source));
    return next && next.ratio > candidate.ratio + MARGIN ? next : candidate;
  };

  const climb = (start: Candidate): Candidate => {
    let candidate = start;
    for (let before: Candidate | undefined; candidate !== before;) {
      before = candidate;
      for (const sender of range(candidate.sources.length)) {
        for (const source of sourcesFor(sender))
          if (hasTime()) candidate = better(candidate, sender, source);
      }
    }
    if (snapped) return candidate;
    for (let step = 0; step < POLISH_STEPS * candidate.sources.length && hasTime(); step++) {
      const sender = step % candidate.sources.length;
      if (predictor.isDelay(sender)) continue;
      const { at } = candidate.sources[sender];
      const reach =
        Math.max(ball.radius, distance(at, ball.center)) * random.pick([0.02, 0.1, 0.5]);
      const moved = along(at, random.inBall(at.length), reach);
      const excess = distance(moved, ball.center) / (FAR * ball.radius);
      const kept =
        excess > 1 ? along(ball.center, subtract(moved, ball.center), 1 / excess) : moved;
      candidate = better(candidate, sender, { at: kept });
    }
    return candidate;
  };

  const byRatio = (a: Candidate, b: Candidate) =>
    Math.abs(a.ratio - b.ratio) > MARGIN ? b.ratio - a.ratio : 0;
  const found = openings(predictor, onRobots, farAway)
    .flatMap((sources, i) => (i < 2 || hasTime() ? (attempt(sources) ?? []) : []))
    .toSorted(byRatio);
  const starts = found.slice(0, 2);
  // The second limit ends the search where there is too little to try for the effort allowed.
  for (let tries = 0; hasTime() && tries < effort / 20; tries++) {
    const start =
      starts.shift() ??
      attempt(predictor.senders.map((_, sender) => random.pick(sourcesFor(sender))));
    if (start) found.push(climb(start));
  }
  return [...new Set(found)].toSorted(byRatio);
}
