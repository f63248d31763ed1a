import type { Signal } from '@preact/signals';
import type { Palette } from '../../src/app/palette.js';
import type { ScreenPoint } from '../../src/physics/screen-point.js';
import { ART } from '../scene/art.js';
import { ARENA_BOX, REACH } from '../scene/backdrop.js';
import { DIAMOND_HEIGHT, LEAST_DIAMOND, type PlacedDiamond } from '../scene/diamonds.js';
import type { Box } from '../scene/labels.js';
import type { Graphic, Picture } from '../scene/picture.js';
import { placed, polygon, type Drawing } from '../scene/shapes.js';
import { everyFrame } from '../state/frames.js';
import { playSound } from '../state/sound.js';
import { Composer } from './composer.js';
import { Motion } from './motion.js';
import { Sparks } from './sparks.js';
import { Surface, type Frame, type RendererKind } from './surface.js';

export interface ArenaContent {
  picture: Picture;
  palette: Palette;
  isInstant: boolean;
}

/** Where everything has come to rest. */
export interface Anchors {
  robots: ScreenPoint[];
  liars: ScreenPoint[];
  radius: number;
  labels: Box[];
}

/** What the page lays over the canvas. */
export interface Overlays {
  /** Null when the bodies set off again. */
  anchors: Signal<Anchors | null>;
  diamonds: Signal<PlacedDiamond[]>;
}

/** In pixels. On a smaller arena, type and bodies shrink less than the rest, up to these factors. */
const FULL_SIZE = 600;
const MOST_BOOST = { type: 1.55, bodies: 1.25 };

/** Shows pictures in a host element, and draws only while something is changing. */
export class ArenaView {
  readonly motion: Motion;
  readonly sparks = new Sparks();
  private surface: Surface | null = null;
  private lasso: ScreenPoint[] = [];
  private readonly composer = new Composer();
  private stopFrames: (() => void) | null = null;
  private size = 0;
  /** The content's palette, with type and lines that suit this size. */
  private palette: Palette;
  private readonly closing = new AbortController();
  private readonly resizing = new ResizeObserver(([{ contentRect }]) => {
    this.size = Math.round(contentRect.width);
    this.show(this.content);
  });

  constructor(
    readonly host: HTMLElement,
    kind: RendererKind,
    private content: ArenaContent,
    private readonly overlays: Overlays,
  ) {
    this.palette = content.palette;
    this.motion = new Motion(content.picture);
    this.resizing.observe(host);
    this.watchPixelRatio();
    void this.attach(kind);
  }

  show(content: ArenaContent): void {
    const boost = Math.max(1, FULL_SIZE / this.size);
    const { palette } = content;
    const typeScale = Math.max(palette.typeScale, Math.min(MOST_BOOST.type, boost));
    // The surface paints everything again for a new palette, so an equal one has to be the same.
    if (palette !== this.content.palette || typeScale !== this.palette.typeScale)
      this.palette = {
        ...palette,
        typeScale,
        lineScale: Math.max(palette.lineScale, Math.sqrt(typeScale)),
      };
    this.content = content;
    this.motion.follow(
      content.picture,
      content.picture.isMatch ? Math.min(MOST_BOOST.bodies, boost) : 1,
    );
    this.overlays.anchors.value = null;
    this.wake();
  }

  showLasso(spots: ScreenPoint[]): void {
    this.lasso = spots;
    this.wake();
  }

  /** What is on screen, for export. */
  drawing(title: string): Drawing {
    const { picture, palette } = this.content;
    // The diamonds are part of the page, so a file gets a pin for each.
    const pins = (picture.diamonds ?? []).map(({ at, label }): Graphic => ({
      kind: 'pin',
      at,
      tone: 'text',
      glyph: 'diamond',
      size: 9,
      caption: label,
    }));
    const still = { ...picture, diamonds: [], graphics: [...picture.graphics, ...pins] };
    const frame = new Composer().frame(this.motion, still, palette);
    const figures = frame.figures.flatMap((figure) =>
      ART[figure.art].map((outline) => placed(outline, figure, figure.angle, figure.scale)),
    );
    return {
      shapes: [...frame.floor, ...frame.graphics, ...frame.under, ...figures, ...frame.over],
      box: ARENA_BOX,
      title,
    };
  }

  close(): void {
    this.closing.abort();
    this.sleep();
    this.resizing.disconnect();
    this.surface?.destroy();
  }

  private async attach(kind: RendererKind): Promise<void> {
    const surface = await Surface.create(kind);
    if (this.closing.signal.aborted) {
      surface.destroy();
      return;
    }
    this.surface = surface;
    // A graphics card that has failed once is not asked again.
    surface.canvas.addEventListener('webglcontextlost', () => {
      if (this.closing.signal.aborted || this.surface !== surface) return;
      this.surface = null;
      surface.destroy();
      void this.attach('canvas');
    });
    this.host.dataset.renderer = surface.kind;
    this.host.prepend(surface.canvas);
    this.wake();
  }

  /** Moving the window to another screen changes the ratio without a resize. */
  private watchPixelRatio(): void {
    const onChange = () => {
      this.wake();
      this.watchPixelRatio();
    };
    const options = { once: true, signal: this.closing.signal };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener(
      'change',
      onChange,
      options,
    );
  }

  private wake(): void {
    if (this.stopFrames || this.closing.signal.aborted) return;
    this.stopFrames = everyFrame((seconds) => this.tick(seconds));
  }

  private sleep(): void {
    this.stopFrames?.();
    this.stopFrames = null;
  }

  private tick(seconds: number): void {
    if (!this.surface || this.size < 2) {
      this.sleep();
      return;
    }
    const { motion, overlays, content } = this;
    motion.advance(seconds, content.isInstant);
    this.sparks.advance(seconds);
    if (content.picture.isMatch)
      motion.reactions.advance(seconds, motion.world, content.isInstant).forEach(playSound);
    const frame = this.frame();
    this.surface.draw(frame, this.palette, this.size);
    if (frame.diamonds.length + overlays.diamonds.peek().length > 0)
      overlays.diamonds.value = frame.diamonds;
    if (!motion.isAtRest || !this.sparks.isAtRest) return;
    const [{ poses }, robots] = [motion, content.picture.robots.length];
    overlays.anchors.value ??= {
      robots: poses.slice(0, robots),
      liars: poses.slice(robots),
      radius: motion.world.radius,
      labels: frame.labels,
    };
    if (motion.reactions.isAtRest) this.sleep();
  }

  private frame(): Frame {
    const diamond = Math.max(DIAMOND_HEIGHT, (LEAST_DIAMOND * 2 * REACH) / this.size);
    const shapes = this.composer.frame(this.motion, this.content.picture, this.palette, diamond);
    if (this.lasso.length > 2)
      shapes.over.push(
        polygon(this.lasso, { stroke: 'liar', dash: [6, 5], fill: 'liar', fillAlpha: 0.1 }),
      );
    shapes.over.push(...this.sparks.shapes);
    return shapes;
  }
}
