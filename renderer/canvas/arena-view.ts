import type { Palette } from '../../src/app/palette.js';
import type { ScreenPoint } from '../../src/physics/screen-point.js';
import { ART } from '../scene/art.js';
import { ARENA_BOX } from '../scene/backdrop.js';
import type { Pose } from '../scene/bodies.js';
import type { Picture } from '../scene/picture.js';
import { placed, polygon, type Drawing } from '../scene/shapes.js';
import { everyFrame } from '../state/frames.js';
import { Composer } from './composer.js';
import { Motion } from './motion.js';
import { Sparks } from './sparks.js';
import { Surface, type Frame, type RendererKind } from './surface.js';

export interface ArenaContent {
  picture: Picture;
  palette: Palette;
  isInstant: boolean;
}

/** Shows pictures in a host element, and draws only while something is changing. */
export class ArenaView {
  readonly motion: Motion;
  readonly sparks = new Sparks();
  private surface: Surface | null = null;
  private lasso: ScreenPoint[] = [];
  private readonly composer = new Composer();
  private stopFrames: (() => void) | null = null;
  private size = 0;
  private readonly closing = new AbortController();
  private readonly resizing = new ResizeObserver(([{ contentRect }]) => {
    this.size = Math.round(contentRect.width);
    this.wake();
  });

  /** `onRest` hears where the bodies have stopped, and null when they set off again. */
  constructor(
    readonly host: HTMLElement,
    kind: RendererKind,
    private content: ArenaContent,
    private readonly onRest: (poses: Pose[] | null) => void,
  ) {
    this.motion = new Motion(content.picture);
    this.resizing.observe(host);
    this.watchPixelRatio();
    void this.attach(kind);
  }

  show(content: ArenaContent): void {
    this.content = content;
    this.motion.follow(content.picture);
    this.wake();
  }

  showLasso(spots: ScreenPoint[]): void {
    this.lasso = spots;
    this.wake();
  }

  /** What is on screen, for export. */
  drawing(title: string): Drawing {
    const frame = this.frame();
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
    this.onRest(null);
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
    this.motion.advance(seconds, this.content.isInstant);
    this.sparks.advance(seconds);
    this.surface.draw(this.frame(), this.content.palette, this.size);
    if (!this.motion.isAtRest || !this.sparks.isAtRest) return;
    this.sleep();
    this.onRest(this.motion.poses);
  }

  private frame(): Frame {
    const shapes = this.composer.frame(this.motion, this.content.picture, this.content.palette);
    if (this.lasso.length > 2)
      shapes.over.push(
        polygon(this.lasso, { stroke: 'liar', dash: [6, 5], fill: 'liar', fillAlpha: 0.1 }),
      );
    shapes.over.push(...this.sparks.shapes);
    return shapes;
  }
}
