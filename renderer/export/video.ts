import { effect, signal } from '@preact/signals';
import { words } from '../../src/wording/app.js';
import type { Match } from '../match/match.js';

const MOST_ROUNDS = 8;
const SPEED = 2;
const CLOSING_MILLISECONDS = 700;

/** Ends the recording under way, if there is one. */
export const stopRecording = signal<(() => void) | null>(null);

/** Plays the run again from its start, and films the arena. */
export async function filmRun(match: Match, canvas: HTMLCanvasElement): Promise<Blob> {
  const mimeType = ['video/webm', 'video/mp4'].find((type) =>
    window.MediaRecorder?.isTypeSupported(type),
  );
  if (!mimeType) throw new Error(words.export.noVideo);
  const { shown, isAutoplaying, send } = match;
  const before = { round: shown.value, speed: match.speed.value, isOn: isAutoplaying.value };
  const last = Math.min(MOST_ROUNDS, match.lastRound.value);
  const stream = canvas.captureStream(30);
  const recorder = new MediaRecorder(stream, { mimeType, videoBitsPerSecond: 4_000_000 });
  const film = new Promise<Blob>((resolve) =>
    recorder.addEventListener('dataavailable', ({ data }) => resolve(data)),
  );

  send({ type: 'scrub', round: 0 });
  send({ type: 'speed', to: SPEED });
  send({ type: 'autoplay', isOn: true });
  recorder.start();
  let stopWatching: (() => void) | undefined;
  await new Promise<void>((resolve) => {
    stopRecording.value = resolve;
    stopWatching = effect(() => {
      if (shown.value >= last || !isAutoplaying.value) setTimeout(resolve, CLOSING_MILLISECONDS);
    });
  });
  stopWatching?.();
  stopRecording.value = null;
  recorder.stop();
  for (const track of stream.getTracks()) track.stop();
  send({ type: 'speed', to: before.speed });
  send({ type: 'autoplay', isOn: before.isOn });
  send({ type: 'scrub', round: before.round });
  return new Blob([await film], { type: mimeType });
}
