// The least that Pixi can do with so many sprites: one of them follows the pointer.
import { Application, Graphics, Sprite } from 'pixi.js';

const options = new URLSearchParams(location.search);
const size = Number(options.get('size'));

async function start() {
  const app = new Application();
  await app.init({
    width: size,
    height: size,
    preference: [options.get('renderer') === 'webgl' ? 'webgl' : 'canvas'],
    antialias: true,
  });
  const texture = app.renderer.generateTexture(new Graphics().circle(0, 0, 7).fill('#56b4e9'));
  const sprites = Array.from({ length: Number(options.get('sprites')) }, (_, i) =>
    app.stage.addChild(new Sprite({ texture, x: (i * 67) % size, y: (i * 131) % size })),
  );
  addEventListener('pointermove', ({ clientX, clientY }) =>
    sprites[0].position.set(clientX, clientY),
  );
  document.body.append(app.canvas);
}

void start();
