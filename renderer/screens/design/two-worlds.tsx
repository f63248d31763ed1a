// The table that all design levels share: two worlds, the player's controls, and a line of advice.
import { Lightbulb } from 'lucide-preact';
import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';
import { scoreFor } from '../../../src/game/goals/design.js';
import { starsFor, type Level } from '../../../src/game/levels/level.js';
import { ORIGIN } from '../../../src/physics/screen-point.js';
import { words } from '../../../src/wording/app.js';
import { formatPercent } from '../../../src/wording/numbers.js';
import { Shapes } from '../../scene/svg.js';
import { circle, diamond, type Paint, type Shape } from '../../scene/shapes.js';
import { palette } from '../../state/display.js';
import { Button } from '../../widgets/controls.js';
import { worseOf } from './advice.js';
import { ActorView, SketchView, type Mood } from './sketch-view.js';
import { SIDES, type Actor, type Size, type Sketch } from './sketch.js';
import { flag } from './world-sketches.js';

const say = words.worlds;

export interface ShownWorld {
  name: string;
  ratio: number;
  draw: (size: Size) => Sketch;
}

export const moodAt = (level: Level, ratio: number): Mood =>
  (['fooled', 'calm', 'calm', 'halted'] as const)[starsFor(level, scoreFor(ratio))];

/** A figure or a few shapes, as small as a letter. */
export const Icon = ({ role, shapes = [] }: { role?: Actor['role']; shapes?: Shape[] }) => (
  <svg class="figurine" viewBox="-13 -13 26 26" aria-hidden="true">
    <Shapes shapes={shapes} palette={palette.value} />
    {role && <ActorView actor={{ ...ORIGIN, role, radius: 8.5, heading: -Math.PI / 2 }} />}
  </svg>
);

/** The meter runs from 50% to 100%, and gives most of its length to the low end, where the stars are. */
const meterAt = (ratio: number) =>
  `${100 * Math.min(1, Math.sqrt(Math.max(0.001, 2 * ratio - 1)))}%`;

interface WorldsProps {
  level: Level;
  worlds: ShownWorld[];
  /** What kind of figure a world's ratio is. */
  measure: string;
  isOver: boolean;
  /** The player's controls. */
  children: ComponentChildren;
}

export function TwoWorlds({ level, worlds, measure, isOver, children }: WorldsProps) {
  const worse = worseOf(worlds);
  return (
    <div class="stage">
      <div class="worlds-frame">
        <div class="worlds">
          {worlds.map(({ name, ratio, draw }, side) => {
            const { letter, tone } = SIDES[side];
            return (
              <figure
                key={letter}
                class={`world ${worse === side ? 'worse' : ''}`}
                style={{ '--tone': `var(--${tone})` }}
                data-world={letter}
              >
                <figcaption>
                  <b>{letter}</b>
                  <span>{name}</span>
                  <small>{measure}</small>
                  <strong>{formatPercent(ratio)}</strong>
                  <i style={{ '--now': meterAt(ratio), '--goal': meterAt(1 - level.stars[2]) }} />
                </figcaption>
                <SketchView
                  title={say.picture(letter, ratio)}
                  draw={draw}
                  mood={moodAt(level, ratio)}
                  take={isOver}
                />
                {worse === side && (
                  <p class="picked">
                    <Icon role="liar" />
                    <span>{say.picked}</span>
                  </p>
                )}
              </figure>
            );
          })}
          {children}
        </div>
      </div>
    </div>
  );
}

interface AdviceProps {
  reading: string;
  /** Null when there is nothing left to choose. */
  hint: string | null;
  /** The main button. */
  children?: ComponentChildren;
}

/** Once asked for, the hint takes the reading's place and follows every change. */
export function Advice({ reading, hint, children }: AdviceProps) {
  const [isAsked, setAsked] = useState(false);
  return (
    <div class="transport advice">
      {hint !== null && (
        <Button
          label={say.hint}
          icon={Lightbulb}
          isOn={isAsked}
          onClick={() => setAsked(!isAsked)}
        />
      )}
      <p aria-live="polite" data-testid="advice">
        {(isAsked && hint) || reading}
      </p>
      {children}
    </div>
  );
}

/** Says what each thing in a world is, and whether the worlds are bounds or played rounds. */
export function Key({ note, hasCorner }: { note: string; hasCorner?: boolean }) {
  const ring = (paint: Paint) => [circle(ORIGIN, 10, { width: 2, ...paint })];
  return (
    <section class="card world-key" aria-label={say.key.title}>
      <p>
        <Icon role="you" /> {say.key.you}
      </p>
      <p>
        <Icon shapes={ring({ stroke: 'robot' })} /> {say.key.before}
      </p>
      {hasCorner && (
        <p>
          <Icon shapes={[diamond(ORIGIN, 8, { fill: 'wall' })]} /> {say.key.corner}
        </p>
      )}
      <p>
        <Icon shapes={flag({ x: -5, y: 9 }, 20, 'wall')} /> {say.key.flag}
      </p>
      <p>
        <Icon shapes={ring({ stroke: 'wall', dash: [5, 4] })} /> {say.key.after}
      </p>
      <p class="quiet">{note}</p>
    </section>
  );
}
