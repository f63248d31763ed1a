// One robot's safe area, with a target that the reader moves.
import { boxCenter } from '../../../src/geometry/centers.js';
import { exposure, worstCase } from '../../../src/geometry/exposure/exposure.js';
import { nearestInHull } from '../../../src/geometry/nearest.js';
import type { Ball, Point } from '../../../src/geometry/point.js';
import { smallestBall } from '../../../src/geometry/smallest-ball.js';
import { flatFraming } from '../../../src/physics/lens.js';
import { viewOf } from '../../../src/simulation/record.js';
import type { Subject } from '../../../src/teaching/lessons/facts.js';
import type { Step } from '../../../src/teaching/lessons/lesson-files.js';
import { words } from '../../../src/wording/app.js';
import { formatRatio } from '../../../src/wording/numbers.js';
import {
  areaGraphic,
  caseGraphics,
  heatGraphics,
  worstCaseGraphics,
} from '../../scene/exposure-graphics.js';
import type { Picture } from '../../scene/picture.js';

export interface Exposed {
  shows: 'worst' | 'heat' | 'cases';
  area: Point[];
  target: Point;
  /** What the picture is framed on. It stays put while the target moves. */
  camera: Ball;
}

/** `moved` is where the reader has put the target, if anywhere. */
export function exposedIn(
  step: Step,
  { run, round, robot }: Subject,
  moved: Point | null,
): Exposed | null {
  if (step.overlay?.kind !== 'exposure') return null;
  const { area, target } = viewOf(run.rounds[round], robot)!;
  const { shows } = step.overlay;
  const camera =
    shows === 'worst'
      ? worstCase(area, target!).ball
      : { ...smallestBall(area), center: boxCenter(area) };
  return { shows, area, target: moved ? nearestInHull(moved, area) : target!, camera };
}

const FRAMINGS = { worst: flatFraming(340), heat: flatFraming(380), cases: flatFraming(215) };

/** The map does not depend on the target, and is too slow to draw on every move. */
const heatOf = new WeakMap<Point[], Picture['graphics']>();

export function exposurePicture({ shows, area, target, camera }: Exposed): Picture {
  const graphics = {
    worst: () =>
      worstCaseGraphics(area, target, { ...words.arena.cases, circle: words.arena.ball }),
    heat: () => heatOf.get(area) ?? heatOf.set(area, heatGraphics(area)).get(area)!,
    cases: () => caseGraphics(area, target),
  };
  return {
    camera,
    framing: FRAMINGS[shows],
    robots: [],
    liars: [{ at: target, name: words.arena.target, kind: 'handle' }],
    graphics: [areaGraphic(area), ...graphics[shows]()],
  };
}

export const ExposureReadout = ({ exposed: { area, target } }: { exposed: Exposed }) => (
  <div class="readout" data-testid="readout">
    <p class="spread">
      {words.lessons.exposure}
      <strong>{formatRatio(exposure(area, target))}</strong>
    </p>
  </div>
);
