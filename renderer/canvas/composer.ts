import type { Palette } from '../../src/app/palette.js';
import type { Lens } from '../../src/physics/lens.js';
import { floor, REACH } from '../scene/backdrop.js';
import { drawBodies } from '../scene/bodies.js';
import { DIAMOND_HEIGHT } from '../scene/diamonds.js';
import { isLabel, linesOf, Room } from '../scene/labels.js';
import type { Graphic, Picture } from '../scene/picture.js';
import { projectGraphics } from '../scene/project.js';
import type { Motion } from './motion.js';
import type { Frame } from './surface.js';

/** In arena units: half the side of the corner in which a narrow stage has its clock. */
const CLOCK = 56;

function graphicsOf(lens: Lens, graphics: readonly Graphic[] = []) {
  const shapes = projectGraphics(lens, graphics);
  const outlines = shapes.filter((shape) => !isLabel(shape));
  return { outlines, captions: shapes.filter(isLabel), lines: linesOf(outlines) };
}

function floorOf(lens: Lens, ground: Picture['ground'], isPlain?: boolean, farCaption?: string) {
  const [bare, drawn] = [floor(lens, { isPlain, farCaption }), graphicsOf(lens, ground)];
  return { ...drawn, shapes: [...bare, ...drawn.outlines], labels: bare.filter(isLabel) };
}

/** Calls `make` only when an argument is not the one that it was last time. */
function remembering<Given extends unknown[], Made>(make: (...given: Given) => Made) {
  let last: { given: Given; made: Made } | undefined;
  return (...given: Given): Made => {
    if (!last?.given.every((each, index) => each === given[index]))
      last = { given, made: make(...given) };
    return last.made;
  };
}

/** Makes frames of a picture in motion, and keeps what has not changed since the last. */
export class Composer {
  private readonly floorOf = remembering(floorOf);
  private readonly graphicsOf = remembering(graphicsOf);

  frame(
    { lens, poses, world }: Motion,
    picture: Picture,
    { typeScale }: Palette,
    diamondHeight = DIAMOND_HEIGHT,
  ): Frame {
    const below = this.floorOf(lens, picture.ground, picture.isPlain, picture.farCaption);
    const { outlines, captions, lines } = this.graphicsOf(lens, picture.graphics);
    const room = new Room(typeScale, { x: REACH, y: REACH }, [...below.lines, ...lines]);
    if (picture.isMatch) room.block({ x: CLOCK - REACH, y: CLOCK - REACH }, 1.4 * CLOCK);
    room.place(below.labels);
    const stand = { poses, lens, radius: world.radius, diamondHeight };
    const bodies = drawBodies(picture, stand, room, [...below.captions, ...captions]);
    return { ...bodies, floor: below.shapes, graphics: outlines, labels: room.claimed };
  }
}
