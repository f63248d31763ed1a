import type { Lesson } from '../../../src/formats/lessons.js';
import { FRAMINGS, Lens } from '../../../src/physics/lens.js';
import { limited } from '../../../src/physics/screen-point.js';
import { projectMarks } from '../../scene/project.js';
import { circle, diamond, type Shape } from '../../scene/shapes.js';
import { SvgDrawing } from '../../scene/svg.js';
import { palette } from '../../state/display.js';
import { stepPicture, type Material } from './step-picture.js';

const HALF = FRAMINGS.open.bandStart + 10;
const BOX = { x: -HALF, y: -HALF, width: 2 * HALF, height: 2 * HALF };
const DOT = 20;

export const coverStep = ({ steps, cover }: Lesson) => steps.find(({ id }) => id === cover)!;

/** One of the lesson's own pictures, boiled down to a thumbnail. */
export function Cover({ lesson, material }: { lesson: Lesson; material: Material }) {
  const { camera, marks, robots, liars } = stepPicture(coverStep(lesson), material, null);
  const lens = new Lens(camera);
  const shapes: Shape[] = [
    ...projectMarks(lens, marks).filter(({ kind }) => kind !== 'text'),
    ...robots.map(({ at }) => circle(lens.toArena(at), DOT, { fill: 'robot' })),
    ...liars
      .filter(({ kind }) => kind === 'liar')
      .map(({ at }) =>
        diamond(limited(lens.toArena(at), HALF - 2 * DOT), 1.5 * DOT, { fill: 'liar' }),
      ),
  ];
  return (
    <SvgDrawing
      drawing={{ shapes, box: BOX, title: '' }}
      palette={{ ...palette.value, lineScale: 3.5 }}
    />
  );
}
