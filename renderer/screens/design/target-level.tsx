import { useSignal } from '@preact/signals';
import { useMemo } from 'preact/hooks';
import { scoreFor } from '../../../src/game/goals/design.js';
import { areaOf, targetReplay } from '../../../src/game/levels/design-replays.js';
import { starsFor, type Level } from '../../../src/game/levels/level.js';
import { exposure } from '../../../src/geometry/exposure/exposure.js';
import { nearestInHull } from '../../../src/geometry/nearest.js';
import { along, type Point } from '../../../src/geometry/point.js';
import { pointIn } from '../../../src/lab/samples.js';
import { dilemmaOf, worldsFor } from '../../../src/lab/worlds.js';
import { words } from '../../../src/wording/app.js';
import { useCommands } from '../../input/commands.js';
import { contoursOf } from '../../scene/exposure-graphics.js';
import { Button } from '../../widgets/controls.js';
import { GoalCard } from '../level/goal-card.js';
import { ScoreBar } from '../level/goal-gauge.js';
import { RivalList } from '../level/rivals.js';
import { readingOf, targetHint } from './advice.js';
import { AimPad } from './aim-pad.js';
import { DesignResult } from './design-result.js';
import { aimSketch } from './patch-sketches.js';
import { SIDES, type Size } from './sketch.js';
import { Advice, Key, moodAt, TwoWorlds } from './two-worlds.js';
import { useClicker } from './use-clicker.js';
import { worldSketch } from './world-sketches.js';

const say = words.target;
/** Units of the plane for each unit that the keys steer. One tap is well within the third star's reach. */
const STEERING = 0.002;
const RIVALS = ['jung-point', 'steiner-point', 'centroid', 'ball-midpoint'] as const;

export function TargetLevel({ level }: { level: Level }) {
  const dilemma = useMemo(() => dilemmaOf(areaOf(level)), []);
  const { area } = dilemma;
  const start = useMemo(() => pointIn(area, level.scenario), []);
  const target = useSignal(start);
  const isOver = useSignal(false);

  const commit = () => (isOver.value = true);
  const retry = () => (isOver.value = false);
  // Moving the robot again is the quickest way to retry.
  const moveTo = (point: Point) => {
    target.value = nearestInHull(point, area);
    retry();
  };
  useCommands({
    steer: ({ x, y }) => isOver.value || moveTo(along(target.value, [x, -y], STEERING)),
    confirm: commit,
    restart: retry,
  });
  const solve = () => {
    target.value = dilemma.best;
    commit();
  };
  const isShown = useClicker(isOver.value, solve, () => moveTo(start));

  const at = target.value;
  const worlds = worldsFor(dilemma, at);
  const ratio = exposure(area, at);
  const score = scoreFor(ratio);
  const isSolved = isOver.value && starsFor(level, score) === 3;
  const contours = useMemo(() => (isSolved ? contoursOf(area) : []), [isSolved]);
  const hint = targetHint(level, dilemma, at);
  const rivals = () =>
    RIVALS.map((rule) => ({
      name: words.rule(rule),
      score: scoreFor(exposure(area, pointIn(area, { rule }))),
    }));
  const shown = worlds.map((world, side) => ({
    name: say.names[side],
    ratio: world.ratio,
    draw: (size: Size) => worldSketch(world, area, at, SIDES[side].tone, size),
  }));
  return (
    <div class="table level design">
      <TwoWorlds level={level} worlds={shown} measure={say.measure} isOver={isOver.value}>
        <AimPad
          dilemma={dilemma}
          target={at}
          mood={moodAt(level, ratio)}
          draw={(size) => aimSketch(dilemma, at, contours, size)}
          onMove={moveTo}
        />
      </TwoWorlds>
      <Advice
        reading={isSolved ? say.heat : readingOf(level, worlds)}
        hint={isOver.value ? null : hint}
      >
        {!isOver.value && (
          <Button label={say.commit} command="confirm" isPrimary onClick={commit} />
        )}
      </Advice>
      <aside class="panel" tabIndex={0} aria-label={words.header.panel}>
        <GoalCard level={level} isOver={isOver.value} />
        {isOver.value ? (
          <DesignResult
            level={level}
            ratio={ratio}
            whyShort={hint}
            replay={(player) => targetReplay(level, at, player)}
            onRetry={retry}
            isShown={isShown}
          >
            <p>{say.maths}</p>
            {isSolved && (
              <RivalList level={level} rows={[{ name: words.rivals.you, score }, ...rivals()]} />
            )}
          </DesignResult>
        ) : (
          <>
            <section class="card">
              <ScoreBar level={level} score={score} />
            </section>
            <Key note={say.isBound} hasCorner />
          </>
        )}
      </aside>
    </div>
  );
}
