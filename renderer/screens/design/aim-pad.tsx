import { useRef } from 'preact/hooks';
import type { Point } from '../../../src/geometry/point.js';
import type { Dilemma } from '../../../src/lab/worlds.js';
import { gapBetween, ORIGIN, type ScreenPoint } from '../../../src/physics/screen-point.js';
import { words } from '../../../src/wording/app.js';
import { eased, SLACK } from './easing.js';
import { patchFrame } from './patch-sketches.js';
import { SketchView, type Mood } from './sketch-view.js';
import type { Size, Sketch } from './sketch.js';

/** A press this near to the robot, in pixels, picks it up where it is. */
const GRIP = 22;

interface Props {
  dilemma: Dilemma;
  target: Point;
  mood: Mood;
  draw: (size: Size) => Sketch;
  onMove: (target: Point) => void;
}

/** The player's patch. A tap puts the robot there, and a drag carries it. */
export function AimPad({ dilemma, target, mood, draw, onMove }: Props) {
  const drag = useRef<{ pointer: number; start: ScreenPoint; offset: ScreenPoint } | null>(null);

  const read = (event: PointerEvent & { currentTarget: Element }) => {
    const box = event.currentTarget.getBoundingClientRect();
    const frame = patchFrame(dilemma.area, box);
    const spot = { x: event.clientX - box.x, y: event.clientY - box.y };
    const slack = (event.pointerType === 'mouse' ? SLACK.mouse : SLACK.finger) / frame.scale;
    const place = ({ x, y }: ScreenPoint) =>
      onMove(eased(dilemma, frame.toPlane({ x: spot.x + x, y: spot.y + y }), slack));
    return { spot, place, you: frame.toScreen(target) };
  };

  return (
    <figure class="pad">
      <figcaption>{words.target.pad}</figcaption>
      <div
        class="touch"
        onPointerDown={(event) => {
          if (drag.current || event.button !== 0) return;
          event.currentTarget.setPointerCapture(event.pointerId);
          const { spot, you, place } = read(event);
          const isHeld = gapBetween(spot, you) < GRIP;
          const offset = isHeld ? { x: you.x - spot.x, y: you.y - spot.y } : ORIGIN;
          drag.current = { pointer: event.pointerId, start: spot, offset };
          if (!isHeld) place(ORIGIN);
        }}
        onPointerMove={(event) => {
          if (drag.current?.pointer === event.pointerId) read(event).place(drag.current.offset);
        }}
        onPointerUp={(event) => {
          if (drag.current?.pointer !== event.pointerId) return;
          const { spot, place } = read(event);
          // A tap beside the robot means that very place, although it was near enough to pick it up.
          if (gapBetween(spot, drag.current.start) < 2) place(ORIGIN);
        }}
        onLostPointerCapture={(event) => {
          if (drag.current?.pointer === event.pointerId) drag.current = null;
        }}
      >
        <SketchView title={words.target.pad} draw={draw} mood={mood} isHandle />
      </div>
    </figure>
  );
}
