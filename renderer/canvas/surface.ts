// oxlint-disable-next-line import/no-unassigned-import -- swaps Pixi's generated code for plain functions
import 'pixi.js/unsafe-eval';
import { autoDetectRenderer, Container, Ticker, type Renderer } from 'pixi.js';
import type { Palette } from '../../src/app/palette.js';
import { REACH } from '../scene/backdrop.js';
import type { BodyShapes } from '../scene/bodies.js';
import type { Box } from '../scene/labels.js';
import type { Shape } from '../scene/shapes.js';
import { FloorLayer } from './floor-layer.js';
import { FigureLayer, ShapeLayer, type Look } from './layers.js';

export type RendererKind = 'webgl' | 'canvas';

export interface Frame extends BodyShapes {
  floor: Shape[];
  graphics: Shape[];
  /** Where the tags, names, flags and captions are. */
  labels: Box[];
}

/** From the bottom up. */
const SHAPE_LAYERS = ['graphics', 'under', 'over'] as const;

/** WebGL on a real graphics card. Emulated, it is slower than the canvas. */
export function bestRenderer(): RendererKind {
  const context = document
    .createElement('canvas')
    .getContext('webgl2', { failIfMajorPerformanceCaveat: true });
  const info = context?.getExtension('WEBGL_debug_renderer_info');
  const card = info ? String(context?.getParameter(info.UNMASKED_RENDERER_WEBGL)) : '';
  context?.getExtension('WEBGL_lose_context')?.loseContext();
  return context && !/swiftshader|llvmpipe|software|basic render/i.test(card) ? 'webgl' : 'canvas';
}

/** A Pixi canvas that draws a frame when asked, and does nothing in between. */
export class Surface {
  private readonly root = new Container();
  private readonly floor = new FloorLayer();
  private readonly stage = new Container({ children: [this.floor, this.root] });
  private readonly layers = SHAPE_LAYERS.map(() => this.root.addChild(new ShapeLayer()));
  private readonly figures = this.root.addChildAt(new FigureLayer(), SHAPE_LAYERS.indexOf('over'));
  private look?: Look;

  private constructor(private readonly renderer: Renderer) {}

  static async create(kind: RendererKind): Promise<Surface> {
    const renderer = await autoDetectRenderer({
      preference: kind === 'webgl' ? ['webgl', 'canvas'] : ['canvas'],
      antialias: true,
      skipExtensionImports: true,
    });
    // Pixi's own clock would wake the processor sixty times a second on an idle screen.
    Ticker.system.autoStart = false;
    Ticker.system.stop();
    return new Surface(renderer);
  }

  get canvas(): HTMLCanvasElement {
    return this.renderer.canvas;
  }

  get kind(): string {
    return this.renderer.name;
  }

  /** `size` is the side of the square canvas in CSS pixels. */
  draw(frame: Frame, palette: Palette, size: number): void {
    const { renderer, root } = this;
    const zoom = size / (2 * REACH);
    if (
      this.look?.zoom !== zoom ||
      this.look.palette !== palette ||
      renderer.resolution !== devicePixelRatio
    ) {
      this.look = { palette, zoom, styles: new Map() };
      renderer.resize(size, size, devicePixelRatio);
      renderer.background.color = palette.colors.page;
      root.position.set(size / 2);
      root.scale.set(zoom);
    }
    for (const [index, name] of SHAPE_LAYERS.entries())
      this.layers[index].show(frame[name], this.look);
    this.figures.show(frame.figures, this.look, renderer);
    Ticker.system.update();
    this.floor.show(frame.floor, this.look, renderer);
    renderer.render(this.stage);
  }

  destroy(): void {
    this.figures.forget();
    this.floor.forget();
    this.stage.destroy({ children: true, context: true });
    this.renderer.destroy({ removeView: true });
  }
}
