import { Container, Graphics, GraphicsContext, Text, TextStyle } from 'pixi.js';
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

/** The characters. Each piece of art is built once and shared by all who wear it. */
export class FigureLayer extends Container<Graphics> {
  private readonly contexts = new Map<Figure['art'], GraphicsContext>();
  private palette?: Palette;

  show(figures: readonly Figure[], { palette }: Look): void {
    if (palette !== this.palette) this.forget();
    this.palette = palette;
    figures.forEach(({ art, x, y, angle, scale }, index) => {
      const context = this.contextOf(art, palette);
      const child = this.children[index] ?? this.addChild(new Graphics(context));
      child.context = context;
      child.position.set(x, y);
      child.rotation = angle;
      child.scale.set(scale);
    });
    this.children.forEach((child, index) => (child.visible = index < figures.length));
  }

  forget(): void {
    for (const child of this.removeChildren()) child.destroy({ context: false });
    for (const context of this.contexts.values()) context.destroy();
    this.contexts.clear();
  }

  private contextOf(art: Figure['art'], palette: Palette): GraphicsContext {
    let context = this.contexts.get(art);
    if (!context) {
      this.contexts.set(art, (context = new GraphicsContext()));
      for (const outline of ART[art]) paintOutline(context, outline, { ...palette, lineScale: 1 });
    }
    return context;
  }
}
