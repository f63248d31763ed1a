import { useRef } from 'preact/hooks';
import { ORIGIN } from '../../../src/physics/screen-point.js';
import { ART, ART_RADIUS } from '../../scene/art.js';
import { circle, placed } from '../../scene/shapes.js';
import { Shapes } from '../../scene/svg.js';
import { palette } from '../../state/display.js';
import { useSize } from '../../widgets/use-size.js';
import type { Actor, Size, Sketch } from './sketch.js';

/** The face of the player's robot. */
export type Mood = 'calm' | 'fooled' | 'halted';

/** The player's robot is gold, and has a ring so that colour is not the only cue. */
export function ActorView({ actor, mood = 'calm' }: { actor: Actor; mood?: Mood }) {
  const { role, radius, heading, x, y, from = actor } = actor;
  const { colors } = palette.value;
  const scale = radius / ART_RADIUS;
  const [hull, face] =
    role === 'liar'
      ? [ART.liarHull, ART.liar]
      : [ART.robotHull, ART[role === 'you' ? mood : 'calm']];
  const shapes = [
    ...(role === 'you' ? [circle(ORIGIN, 1.28 * radius, { stroke: 'star', width: 1.2 })] : []),
    ...hull.map((outline) => placed(outline, ORIGIN, heading, scale)),
    ...face.map((outline) => placed(outline, ORIGIN, 0, scale)),
  ];
  const own = { ...colors, robot: role === 'you' ? colors.star : colors.robot };
  return (
    <g transform={`translate(${x} ${y})`}>
      <g class={`actor ${role}`} style={{ '--x': `${from.x - x}px`, '--y': `${from.y - y}px` }}>
        <Shapes shapes={shapes} palette={{ ...palette.value, colors: own, lineScale: 1 }} />
      </g>
    </g>
  );
}

interface Props {
  title: string;
  draw: (size: Size) => Sketch;
  mood?: Mood;
  /** When it changes, the robots fly in again. */
  take?: boolean;
  /** Marks the robot as the piece to drag, for outside checks. */
  isHandle?: boolean;
}

/** Fills the box that the style sheet gives it, and draws for that size. */
export function SketchView({ title, draw, mood, take, isHandle }: Props) {
  const box = useRef<HTMLDivElement>(null);
  const size = useSize(box);
  const sketch = size && draw(size);
  return (
    <div class="sketch" ref={box}>
      {sketch && (
        <svg role="img" aria-label={title}>
          {/* The sketch has sized its type to fit already. */}
          <Shapes shapes={sketch.shapes} palette={{ ...palette.value, typeScale: 1 }} />
          <g key={String(take)} data-liar={isHandle ? 0 : undefined}>
            {sketch.actors.map((actor, index) => (
              <ActorView key={index} actor={actor} mood={mood} />
            ))}
          </g>
        </svg>
      )}
    </div>
  );
}
