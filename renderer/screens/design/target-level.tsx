import { useComputed, useSignal } from '@preact/signals';
import { useMemo, useRef } from 'preact/hooks';
import { scoreFor } from '../../../src/game/goals/design.js';
import { areaOf, targetReplay } from '../../../src/game/levels/design-replays.js';
import { starsFor, type Level } from '../../../src/game/levels/level.js';
import { boxCenter } from '../../../src/geometry/centers.js';
import { exposure } from '../../../src/geometry/exposure/exposure.js';
import { nearestInHull } from '../../../src/geometry/nearest.js';
import { smallestBall } from '../../../src/geometry/smallest-ball.js';
import { pointIn } from '../../../src/lab/samples.js';
import { flatFraming } from '../../../src/physics/lens.js';
import type { ScreenPoint } from '../../../src/physics/screen-point.js';
import { words } from '../../../src/wording/app.js';
import type { ArenaView } from '../../canvas/arena-view.js';
import { useCommands } from '../../input/commands.js';
import { areaGraphic, heatGraphics, worstCaseGraphics } from '../../scene/exposure-graphics.js';
import type { Picture } from '../../scene/picture.js';
import { Arena } from '../../widgets/arena.js';
import { Button } from '../../widgets/controls.js';
import { GoalCard, Hints } from '../level/goal-card.js';
import { ScoreBar } from '../level/goal-gauge.js';
import { RivalList } from '../level/rivals.js';
import { DesignResult } from './design-result.js';
import { useClicker } from './use-clicker.js';

const say = words.target;
const FRAMING = flatFraming(220);
/** The keys move a liar in strides, and a target needs a finer hand. */
const STEERING_SHARE = 0.25;
const RIVALS = ['jung-point', 'steiner-point', 'centroid', 'ball-midpoint'] as const;

export function TargetLevel({ level }: { level: Level }) {
  const area = useMemo(() => areaOf(level), []);
  const target = useSignal(useMemo(() => pointIn(area, level.scenario), []));
  const isOver = useSignal(false);
  const view = useRef<ArenaView | null>(null);
  const worst = useComputed(() => exposure(area, target.value));
  const isSolved = useComputed(() => isOver.value && starsFor(level, scoreFor(worst.value)) === 3);
  const picture = useComputed((): Picture => ({
    camera: { ...smallestBall(area), center: boxCenter(area) },
    framing: FRAMING,
    isPlain: true,
    robots: [],
    liars: [{ at: target.value, name: isSolved.value ? '' : say.you, kind: 'handle' }],
    graphics: [
      areaGraphic(area),
      ...(isSolved.value
        ? heatGraphics(area, words.rule('jung-point'))
        : worstCaseGraphics(area, target.value, say)),
    ],
  }));

  const moveTo = (spot: ScreenPoint) => {
    if (!isOver.value) target.value = nearestInHull(view.current!.motion.lens.toWorld(spot), area);
  };
  const steer = ({ x, y }: ScreenPoint) => {
    const from = view.current!.motion.lens.toArena(target.value);
    moveTo({ x: from.x + x * STEERING_SHARE, y: from.y + y * STEERING_SHARE });
  };
  const commit = () => (isOver.value = true);
  const retry = () => (isOver.value = false);
  useCommands({ steer, confirm: commit, restart: retry });

  const solve = () => {
    target.value = pointIn(area, { rule: 'jung-point' });
    commit();
  };
  const isShown = useClicker(isOver.value, solve, () => {
    target.value = pointIn(area, level.scenario);
    retry();
  });

  const score = scoreFor(worst.value);
  const rivals = () =>
    RIVALS.map((rule) => ({
      name: words.rule(rule),
      score: scoreFor(exposure(area, pointIn(area, { rule }))),
    }));
  return (
    <div class="table">
      <div class="stage">
        <Arena
          picture={picture}
          onView={(made) => (view.current = made)}
          gestures={{
            canDrag: () => !isOver.value,
            drag: (_, to) => moveTo(to),
            click: (_, at) => moveTo(at),
          }}
        />
      </div>
      <div class="transport">
        <p class="quiet caption">{isSolved.value ? say.heat : say.reading(worst.value)}</p>
        {!isOver.value && (
          <Button label={say.commit} command="confirm" isPrimary onClick={commit} />
        )}
      </div>
      <aside class="panel" tabIndex={0} aria-label={words.header.panel}>
        <GoalCard level={level} isOver={isOver.value} />
        {isOver.value ? (
          <DesignResult
            level={level}
            ratio={worst.value}
            whyShort={say.short}
            replay={(player) => targetReplay(level, target.value, player)}
            onRetry={retry}
            isShown={isShown}
          >
            {isSolved.value && (
              <RivalList level={level} rows={[{ name: words.rivals.you, score }, ...rivals()]} />
            )}
          </DesignResult>
        ) : (
          <section class="card">
            <ScoreBar level={level} score={score} />
            <p class="quiet">{say.isProved}</p>
          </section>
        )}
        <Hints level={level} isHidden={isOver.value} />
      </aside>
    </div>
  );
}
