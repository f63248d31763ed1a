import { ArrowLeft } from 'lucide-preact';
import { lyingEntryOf } from '../../../src/game/goals/goal.js';
import type { Level } from '../../../src/game/levels/level.js';
import { toHuddles } from '../../../src/geometry/huddles.js';
import { convexHull } from '../../../src/geometry/hull.js';
import type { Point } from '../../../src/geometry/point.js';
import { smallestBall } from '../../../src/geometry/smallest-ball.js';
import { words } from '../../../src/wording/app.js';
import { levelText } from '../../../src/wording/stories.js';
import { go, isFromDoor } from '../../state/route.js';
import { Button } from '../../widgets/controls.js';
import { Voice } from '../campaign/figures.js';

const say = words.level;

function Shape({ shape }: { shape: Point[] }) {
  const { center, radius } = smallestBall(shape);
  const scaled = shape.map(([x, y]) => [(x - center[0]) / radius, (center[1] - y) / radius]);
  const { places, weights } = toHuddles(scaled);
  return (
    <svg class="shape" viewBox="-1.4 -1.4 2.8 2.5" role="img" aria-label={words.goals.shape}>
      <polygon points={convexHull(scaled).join(' ')} />
      {places.map(([x, y], i) => (
        <g key={i} transform={`translate(${x} ${y}) scale(0.03)`}>
          <circle r="11" />
          <text y="5">{weights[i]}</text>
        </g>
      ))}
    </svg>
  );
}

interface GoalProps {
  level: Level;
  isOver: boolean;
  /** After the first round, the liar's line may give up its room. */
  isUnderWay?: boolean;
}

export function GoalCard({ level, isOver, isUnderWay }: GoalProps) {
  const { title, goal, voice } = levelText(level.id);
  const shape = lyingEntryOf(level.goal)?.shape(level.goal);
  return (
    <section class={`card goal ${isUnderWay ? 'under-way' : ''}`}>
      <div class="picker">
        <Button
          label={level.homework ? words.homework.back : say.back}
          icon={ArrowLeft}
          iconOnly
          onClick={() =>
            go({ screen: level.homework ? 'homework' : isFromDoor() ? 'door' : 'campaign' })
          }
        />
        <h2>{title}</h2>
      </div>
      {!isOver && (
        <>
          {voice && <Voice line={voice} />}
          <div class="aim">
            <p>{goal}</p>
            {shape && <Shape shape={shape} />}
          </div>
        </>
      )}
    </section>
  );
}
