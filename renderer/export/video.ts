// A run as a video for a slide. It is drawn frame by frame, and so does not depend on the window.
import {
  BufferTarget,
  CanvasSource,
  getFirstEncodableVideoCodec,
  Mp4OutputFormat,
  Output,
  WebMOutputFormat,
} from 'mediabunny';
import { FONT_FAMILY, type Palette, type Tone } from '../../src/app/palette.js';
import type { Round } from '../../src/simulation/record.js';
import { nodeCount, type Scenario } from '../../src/simulation/scenario.js';
import type { Layer } from '../../src/teaching/lessons/layers.js';
import { words } from '../../src/wording/app.js';
import { Composer } from '../canvas/composer.js';
import { Motion } from '../canvas/motion.js';
import { Surface } from '../canvas/surface.js';
import { chartDrawing } from '../scene/chart.js';
import { ruleTitle } from '../work/own-rules.js';
import { imageOf } from './images.js';
import { shotsOf, type Shot } from './shots.js';

const say = words.export.film;
const [WIDTH, HEIGHT] = [1280, 720];
const FRAMES_A_SECOND = 25;
const MOST_ROUNDS = 8;
const BITRATE = 3_000_000;
/** Where the words and the chart begin, and how wide they are. */
const [LEFT, COLUMN] = [HEIGHT + 40, WIDTH - HEIGHT - 80];

export interface Filming {
  scenario: Scenario;
  rounds: Round[];
  layers: Layer[];
  palette: Palette;
  /** Returns false to stop. */
  onProgress: (share: number) => boolean;
}

async function drawCaptions(
  context: CanvasRenderingContext2D,
  filming: Filming,
  { round, hasMoved }: Shot,
) {
  const { scenario, rounds, palette } = filming;
  const shown = hasMoved ? round : round - 1;
  const radii = rounds.slice(0, shown + 1).map(({ radius }) => radius);
  const chart = chartDrawing(
    { series: [{ name: '', radii, tone: 'robot' }], rounds: rounds.length - 1 },
    320,
    220,
  );
  const image = await imageOf(chart, {
    ...palette,
    colors: { ...palette.colors, arena: palette.colors.page },
  });
  const write = (text: string, y: number, size: number, tone: Tone) => {
    context.font = `700 ${size}px "${FONT_FAMILY}", sans-serif`;
    context.fillStyle = palette.colors[tone];
    context.fillText(text, LEFT, y, COLUMN);
  };
  context.fillStyle = palette.colors.page;
  context.fillRect(HEIGHT, 0, WIDTH - HEIGHT, HEIGHT);
  write(
    words.play.setting(
      nodeCount(scenario),
      scenario.t,
      words.networks[scenario.network],
      ruleTitle(scenario),
    ),
    70,
    22,
    'muted',
  );
  write(say.round(round, rounds.length - 1), 150, 52, 'text');
  write(say.ratio(hasMoved ? rounds[round].ratio : null), 225, 52, 'accent');
  write(say.radius(rounds[shown].radius), 285, 30, 'muted');
  context.drawImage(image, LEFT, 340, COLUMN, (COLUMN * image.height) / image.width);
}

/** H.264 in MP4 where the browser can encode it, since slides take that; otherwise WebM. Null if stopped. */
export async function filmRun(given: Filming): Promise<Blob | null> {
  const filming = { ...given, rounds: given.rounds.slice(0, MOST_ROUNDS + 1) };
  const { scenario, rounds, layers, palette, onProgress } = filming;
  const codec = await getFirstEncodableVideoCodec(['avc', 'vp8', 'vp9'], {
    width: WIDTH,
    height: HEIGHT,
    bitrate: BITRATE,
  });
  if (!codec)
    throw new Error(isSecureContext ? words.export.noVideo : words.export.videoNeedsHttps);
  const format =
    codec === 'avc' ? new Mp4OutputFormat({ fastStart: 'in-memory' }) : new WebMOutputFormat();
  const output = new Output({ format, target: new BufferTarget() });
  const canvas = Object.assign(document.createElement('canvas'), { width: WIDTH, height: HEIGHT });
  const context = canvas.getContext('2d')!;
  const source = new CanvasSource(canvas, { codec, bitrate: BITRATE, keyFrameInterval: 1 });
  output.addVideoTrack(source, { frameRate: FRAMES_A_SECOND });

  const shots = shotsOf(scenario, rounds, layers);
  const [motion, composer, surface] = [
    new Motion(shots[0].picture),
    new Composer(),
    await Surface.create('canvas'),
  ];
  motion.advance(1, true);
  try {
    await output.start();
    let frames = 0;
    for (const [index, shot] of shots.entries()) {
      motion.follow(shot.picture);
      await drawCaptions(context, filming, shot);
      for (let left = Math.round(shot.seconds * FRAMES_A_SECOND); left > 0; left--) {
        motion.advance(1 / FRAMES_A_SECOND, false);
        surface.draw(composer.frame(motion, shot.picture, palette), palette, HEIGHT);
        context.drawImage(surface.canvas, 0, 0, HEIGHT, HEIGHT);
        await source.add(frames++ / FRAMES_A_SECOND, 1 / FRAMES_A_SECOND);
      }
      if (!onProgress((index + 1) / shots.length)) return null;
    }
    await output.finalize();
    return new Blob([output.target.buffer!], { type: format.mimeType });
  } finally {
    if (output.state !== 'finalized') await output.cancel();
    surface.destroy();
  }
}
