import { ArrowLeft } from 'lucide-preact';
import type { ComponentChildren } from 'preact';
import { useContext, useEffect, useRef, useState } from 'preact/hooks';
import { isPrediction, lyingEntryOf } from '../../../src/game/goals/goal.js';
import type { Level } from '../../../src/game/levels/level.js';
import { toHuddles } from '../../../src/geometry/huddles.js';
import { convexHull } from '../../../src/geometry/hull.js';
import type { Point } from '../../../src/geometry/point.js';
import { smallestBall } from '../../../src/geometry/smallest-ball.js';
import { words } from '../../../src/wording/app.js';
import { levelText } from '../../../src/wording/stories.js';
import type { Match } from '../../match/match.js';
import { go } from '../../state/route.js';
import { SlideContext } from '../../state/slide.js';
import { Button } from '../../widgets/controls.js';
import { SuggestButton } from '../../widgets/plan-panel.js';
import { solutionTo } from './solutions.js';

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

export function GoalCard({ level, isOver }: { level: Level; isOver: boolean }) {
  const { title, goal, tip } = levelText(level.id);
  const shape = lyingEntryOf(level.goal)?.shape(level.goal);
  return (
    <section class="card goal">
      <div class="picker">
        <Button
          label={level.homework ? words.homework.back : say.back}
          icon={ArrowLeft}
          iconOnly
          onClick={() => go({ screen: level.homework ? 'homework' : 'campaign' })}
        />
        <h2>{title}</h2>
      </div>
      {!isOver && (
        <>
          <div class="aim">
            <p>{goal}</p>
            {shape && <Shape shape={shape} />}
          </div>
          {tip && <p class="quiet">{tip}</p>}
        </>
      )}
    </section>
  );
}

interface HintsProps {
  level: Level;
  isHidden: boolean;
  /** More buttons beside the hint's, and a line under them. */
  tools?: ComponentChildren;
  children?: ComponentChildren;
}

/** It stays mounted between attempts, so that hints once given are not asked for again. */
export function Hints({ level, isHidden, tools, children }: HintsProps) {
  const [given, setGiven] = useState(0);
  const { hints } = levelText(level.id);
  const list = useRef<HTMLDivElement>(null);
  useEffect(() => {
    list.current?.lastElementChild?.scrollIntoView({ block: 'nearest' });
  }, [given]);
  if (isHidden) return null;
  return (
    <section class="card">
      <div class="tools">
        <Button
          label={say.hint(given, hints.length)}
          disabled={given === hints.length}
          onClick={() => setGiven(given + 1)}
        />
        {tools}
      </div>
      {children}
      <div aria-live="polite" class="hints" ref={list}>
        {hints.slice(0, given).map((hint) => (
          <p key={hint}>{hint}</p>
        ))}
      </div>
    </section>
  );
}

export function HelpCard({ match, level }: { match: Match; level: Level }) {
  const isSlide = useContext(SlideContext) !== null;
  const canBePlayedFor = !isPrediction(level.goal) && !level.guide && !level.homework && !isSlide;
  const demonstrate = () => match.send({ type: 'demonstrate', moves: solutionTo(match.spec) });
  const tools = canBePlayedFor && (
    <>
      <SuggestButton match={match} />
      <Button label={say.showMe} onClick={demonstrate} />
    </>
  );
  return (
    <Hints level={level} isHidden={match.isOver.value} tools={tools}>
      {level.homework && (
        <p class="quiet small free-text">
          {words.homework.own(level.homework.student)}{' '}
          {isPrediction(level.goal) && <strong>{words.homework.firstCounts}</strong>}
        </p>
      )}
      {canBePlayedFor && (
        <p class={match.isAssisted.value ? 'caution' : 'quiet small'}>
          {match.isAssisted.value ? say.assisted : say.costsStars}
        </p>
      )}
    </Hints>
  );
}
