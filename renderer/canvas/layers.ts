import {
  Container,
  Graphics,
  RenderTexture,
  Sprite,
  Text,
  TextStyle,
  type Renderer,
  type Texture,
} from 'pixi.js';
import { ART, type Figure } from '../scene/art.js';
import { FONT_FAMILY, type Palette } from '../../src/app/palette.js';
import type { Label, Shape } from '../scene/shapes.js';
import { paintOutline } from './paint.js';

const ANCHORS = { start: 0, middle: 0.5, end: 1 };

/** How a frame is painted. A new object means that everything must be painted again. */
export interface Look {
  palette: Palette;
  /** CSS pixels for each arena unit. */
  zoom: number;
  /** Pixi caches by style object, so equal styles have to be the same one. */
  styles: Map<string, TextStyle>;
}

function styleFor({ size, tone }: Label, { palette, zoom, styles }: Look): TextStyle {
  const key = `${size} ${tone}`;
  let style = styles.get(key);
  if (!style) {
    // Set at its size on screen and scaled back, which keeps it sharp at any zoom.
    const fontSize = Math.max(8, Math.round(size * palette.typeScale * zoom));
    style = new TextStyle({
      fontFamily: [FONT_FAMILY, 'sans-serif'],
      fontWeight: '700',
      fontSize,
      fill: palette.colors[tone],
    });
    styles.set(key, style);
  }
  return style;
}

/** Shapes, repainted only when they or the look have changed. */
export class ShapeLayer extends Container {
  private readonly graphics = this.addChild(new Graphics());
  private readonly texts: Text[] = [];
  private painted?: { shapes: readonly Shape[]; look: Look };

  show(shapes: readonly Shape[], look: Look): void {
    if (this.painted?.shapes === shapes && this.painted.look === look) return;
    this.painted = { shapes, look };
    this.graphics.clear();
    let used = 0;
    for (const shape of shapes) {
      if (shape.kind === 'text') this.write(used++, shape, look);
      else paintOutline(this.graphics.context, shape, look.palette);
    }
    this.texts.forEach((text, index) => (text.visible = index < used));
  }

  private write(index: number, label: Label, look: Look): void {
    const text = (this.texts[index] ??= this.addChild(new Text({ roundPixels: true })));
    const style = styleFor(label, look);
    if (text.style !== style) text.style = style;
    text.text = label.text;
    text.anchor.set(ANCHORS[label.anchor], 0.5);
    text.scale.set(1 / look.zoom);
    text.position.set(label.x, label.y);
  }
}

/** A picture is painted this much finer than the screen, so that it stays sharp when it is turned. */
const FINENESS = 1.5;

/** The characters. Each piece of art is painted once for each size, and then only copied. */
export class FigureLayer extends Container<Sprite> {
  private readonly textures = new Map<string, Texture>();
  /** Each figure's in the last frame. One that is changing size is not worth a picture of its own. */
  private readonly scales: number[] = [];
  private look?: Look;

  show(figures: readonly Figure[], look: Look, renderer: Renderer): void {
    if (look !== this.look) this.forget();
    this.look = look;
    figures.forEach(({ art, x, y, angle, scale }, index) => {
      const exact = scale * look.zoom * renderer.resolution;
      // An upright picture of just the right size is copied several times faster than a turned one.
      const isCopied = angle === 0 && this.scales[index] === scale;
      this.scales[index] = scale;
      const resolution = isCopied
        ? exact
        : Math.SQRT2 ** Math.round(2 * Math.log2(FINENESS * exact));
      const key = `${art} ${resolution}`;
      if (!this.textures.has(key)) this.textures.set(key, painted(art, resolution, look, renderer));
      const child = this.children[index] ?? this.addChild(new Sprite({ anchor: 0.5 }));
      child.texture = this.textures.get(key)!;
      child.position.set(x, y);
      child.rotation = angle;
      child.roundPixels = isCopied;
      child.scale.set(scale / resolution);
    });
    this.children.forEach((child, index) => (child.visible = index < figures.length));
  }

  forget(): void {
    for (const child of this.removeChildren()) child.destroy();
    for (const texture of this.textures.values()) texture.destroy(true);
    this.textures.clear();
  }
}

/** With so many pixels for each unit of the art, and its origin in the middle. */
function painted(
  art: Figure['art'],
  pixels: number,
  { palette }: Look,
  renderer: Renderer,
): Texture {
  const graphics = new Graphics();
  for (const outline of ART[art])
    paintOutline(graphics.context, outline, { ...palette, lineScale: 1 });
  const { left, right, top, bottom } = graphics.bounds;
  const [x, y] = [Math.max(-left, right), Math.max(-top, bottom)].map(
    (half) => Math.ceil(half * pixels) + 1,
  );
  const texture = RenderTexture.create({ width: 2 * x, height: 2 * y, antialias: true });
  const container = new Container({ children: [graphics] });
  graphics.position.set(x, y);
  graphics.scale.set(pixels);
  renderer.render({ container, target: texture, clear: false });
  container.destroy({ children: true, context: true });
  return texture;
}
