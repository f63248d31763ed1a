import { Lens } from '../../../src/physics/lens.js';
import type { Subject } from '../../../src/teaching/lessons/facts.js';
import type { Lesson } from '../../../src/teaching/lessons/lesson-files.js';
import { ARENA_BOX } from '../../scene/backdrop.js';
import { isLabel } from '../../scene/labels.js';
import { projectGraphics } from '../../scene/project.js';
import { circle, diamond, type Shape } from '../../scene/shapes.js';
import { SvgDrawing } from '../../scene/svg.js';
import { palette } from '../../state/display.js';
import { stepDrawing } from './step-drawing.js';
import { stepPicture } from './step-picture.js';

const DOT = 26;

export const coverStep = ({ steps, cover }: Lesson) => steps.find(({ id }) => id === cover)!;

function shapesOf(lesson: Lesson, subject: Subject): Shape[] {
  const drawing = stepDrawing(coverStep(lesson), subject);
  if (drawing) return drawing.shapes;
  const { camera, framing, graphics, robots, liars } = stepPicture(
    coverStep(lesson),
    subject,
    null,
  );
  const lens = new Lens(camera, framing);
  return [
    ...projectGraphics(lens, graphics),
    ...robots.map(({ at }) => circle(lens.toArena(at), DOT, { fill: 'robot' })),
    ...liars
      .filter(({ kind }) => kind === 'liar')
      .map(({ at }) => diamond(lens.toArena(at), 1.4 * DOT, { fill: 'liar' })),
  ];
}

/** One of the lesson's own pictures, boiled down to a thumbnail. */
export function Cover({ lesson, subject }: { lesson: Lesson; subject: Subject }) {
  const shapes = shapesOf(lesson, subject).filter((shape) => !isLabel(shape));
  return (
    <SvgDrawing
      drawing={{ shapes, box: ARENA_BOX, title: '' }}
      palette={{ ...palette.value, lineScale: 4.5 }}
    />
  );
}
