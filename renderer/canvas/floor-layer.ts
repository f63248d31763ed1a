import { Container, RenderTexture, Sprite, Texture, type Renderer } from 'pixi.js';
import type { Shape } from '../scene/shapes.js';
import { ShapeLayer, type Look } from './layers.js';

/**
 * The floor's large discs are the slowest thing to paint without a graphics card. So once the camera
 * stands still, they are painted into a picture, and later frames only copy that.
 */
export class FloorLayer extends Container {
  private readonly holder = this.addChild(new Container());
  private readonly live = this.holder.addChild(new ShapeLayer());
  private readonly still = this.addChild(new Sprite());
  private texture?: RenderTexture;
  private last?: { shapes: readonly Shape[]; look: Look };

  show(shapes: readonly Shape[], look: Look, renderer: Renderer): void {
    const isSame = this.last?.shapes === shapes && this.last.look === look;
    if (this.last?.look !== look) this.forget();
    this.last = { shapes, look };
    const { width, height } = renderer.screen;
    this.live.position.set(width / 2, height / 2);
    this.live.scale.set(look.zoom);
    this.live.show(shapes, look);
    if (isSame && this.holder.visible) {
      const { resolution } = renderer;
      this.texture ??= RenderTexture.create({ width, height, resolution, antialias: true });
      renderer.render({
        container: this.holder,
        target: this.texture,
        clearColor: look.palette.colors.page,
      });
      this.still.texture = this.texture;
    }
    [this.holder.visible, this.still.visible] = [!isSame, isSame];
  }

  forget(): void {
    this.still.texture = Texture.EMPTY;
    this.texture?.destroy(true);
    this.texture = undefined;
  }
}
