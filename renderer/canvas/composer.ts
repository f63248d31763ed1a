import type { Palette } from '../../src/app/palette.js';
import type { Lens } from '../../src/physics/lens.js';
import { floor, REACH } from '../scene/backdrop.js';
import { drawBodies } from '../scene/bodies.js';
import { DIAMOND_HEIGHT } from '../scene/diamonds.js';
import { isLabel, linesOf, Room } from '../scene/labels.js';
import type { Picture } from '../scene/picture.js';
import { projectGraphics } from '../scene/project.js';
import type { Shape } from '../scene/shapes.js';
import type { Motion } from './motion.js';
import type { Frame } from './surface.js';

const CLOCK = 56;

function graphicsOf(lens: Lens, { graphics }: Picture) {
  const shapes = projectGraphics(lens, graphics);
  const outlines = shapes.filter((shape) => !isLabel(shape));
  return { outlines, captions: shapes.filter(isLabel), lines: linesOf(outlines) };
}

/** Makes frames of a picture in motion, and keeps what has not changed since the last. */
export class Composer {
  private last?: {
    lens: Lens;
    picture: Picture;
    graphics: ReturnType<typeof graphicsOf>;
    floor: Shape[];
  };

  frame(
    { lens, poses, world }: Motion,
    picture: Picture,
    { typeScale }: Palette,
    diamondHeight = DIAMOND_HEIGHT,
  ): Frame {
    const old = this.last?.lens === lens ? this.last : undefined;
    const now = (this.last = {
      lens,
      picture,
      floor:
        old &&
        old.picture.rings === picture.rings &&
        old.picture.isPlain === picture.isPlain &&
        old.picture.farCaption === picture.farCaption
          ? old.floor
          : floor(lens, picture),
      graphics:
        old?.picture.graphics === picture.graphics ? old.graphics : graphicsOf(lens, picture),
    });
    const { outlines, captions, lines } = now.graphics;
    const room = new Room(typeScale, { x: REACH, y: REACH }, lines);
    // On a narrow stage, the clock stands in this corner.
    if (picture.isMatch) room.block({ x: CLOCK - REACH, y: CLOCK - REACH }, 1.4 * CLOCK);
    room.place(now.floor.filter(isLabel));
    const bodies = drawBodies(
      picture,
      { poses, lens, radius: world.radius, diamondHeight },
      room,
      captions,
    );
    return { ...bodies, floor: now.floor, graphics: outlines, labels: room.claimed };
  }
}
