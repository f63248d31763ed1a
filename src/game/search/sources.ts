// Where the planner lets each sender speak from.
import { FAR } from '../../adversary/situation.js';
import { range } from '../../basics/lists.js';
import { outAlong, suggestedAxes } from '../../frozen/adversaries/greedy/axes.js';
import type { Predictor, Source } from '../../frozen/adversaries/greedy/predictor.js';
import { fitSquare } from '../../frozen/adversaries/strategies/square.js';
import { toHuddles } from '../../geometry/huddles.js';
import { along, distance, type Point } from '../../geometry/point.js';
import { goalPlaces } from '../goals/goal.js';
import type { History } from '../goals/history.js';
import { nearestAllowed } from '../levels/limits.js';
import { goalOf, type AttackRequest } from './line.js';

export class Sources {
  /** For each sender: the robots, the goal's places and the rim, as far as the level allows. */
  private readonly choices: Source[][];

  constructor(
    private readonly request: AttackRequest,
    private readonly history: History,
    private readonly predictor: Predictor,
  ) {
    const { positions, ball } = predictor.situation;
    const { places } = toHuddles(positions);
    const rim = suggestedAxes(positions, ball).map((axis) => outAlong(ball, axis, FAR));
    const points = request.level?.pads ?? [
      ...places,
      ...goalPlaces(goalOf(request), history).map(({ center }) => center),
      ...rim,
    ];
    this.choices = predictor.senders.map((_, sender) =>
      predictor.isDelay(sender)
        ? places.map((at) => ({ at, robot: positions.indexOf(at) }))
        : points.map((point) => this.allowed(sender, point)),
    );
  }

  /** Every combination if there are at most `most`; else the two attacks on a square, and all on one place. */
  openings(most: number): Source[][] {
    const { choices, predictor } = this;
    if (choices.reduce((count, { length }) => count * length, 1) <= most)
      return choices.reduce<Source[][]>(
        (all, own) => all.flatMap((rest) => own.map((each) => [...rest, each])),
        [[]],
      );
    const { positions } = predictor.situation;
    const { corners, beyondSides } = fitSquare(predictor.situation);
    const onCorners = corners
      .slice(0, choices.length)
      .map((robot, sender) =>
        predictor.isDelay(sender)
          ? { at: positions[robot], robot }
          : this.allowed(sender, positions[robot]),
      );
    const huddled = range(Math.min(most / 4, choices[0].length)).map((i) =>
      choices.map((own) => own[i % own.length]),
    );
    const onSides = onCorners.map((corner, sender) =>
      predictor.isDelay(sender) ? corner : this.allowed(sender, beyondSides[sender]),
    );
    return [onCorners, onSides, ...huddled];
  }

  random(): Source[] {
    return this.choices.map((own) => this.predictor.situation.random.pick(own));
  }

  /** The same, but for one sender. */
  changed(sources: Source[]): Source[] {
    const { request, predictor, choices } = this;
    const { random, ball } = predictor.situation;
    const sender = random.below(sources.length);
    const { at } = sources[sender];
    const isFree = !request.snapped && !predictor.isDelay(sender) && random.chance(0.6);
    if (!isFree) return sources.with(sender, random.pick(choices[sender]));
    const from = distance(at, ball.center) < 4 * ball.radius ? at : ball.center;
    const step = ball.radius * random.pick([0.1, 0.4, 1.5]);
    return sources.with(sender, this.allowed(sender, along(from, random.inBall(at.length), step)));
  }

  private allowed(sender: number, point: Point): Source {
    const { level } = this.request;
    return {
      at: level
        ? nearestAllowed(level, this.history, this.predictor.senders[sender][0], point)
        : point,
    };
  }
}
