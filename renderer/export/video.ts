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
  const { clock, shown, isAutoplaying, timeline } = match;
  const before = {
    round: shown.value,
    speed: clock.speed.value,
    isAutoplaying: isAutoplaying.value,
  };
  const last = Math.min(MOST_ROUNDS, timeline.lastRound);
  const stream = canvas.captureStream(30);
  const recorder = new MediaRecorder(stream, { mimeType, videoBitsPerSecond: 4_000_000 });
  const film = new Promise<Blob>((resolve) =>
    recorder.addEventListener('dataavailable', ({ data }) => resolve(data)),
  );

  match.goTo(0);
  clock.speed.value = SPEED;
  isAutoplaying.value = true;
  clock.pause(false);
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
  clock.speed.value = before.speed;
  isAutoplaying.value = before.isAutoplaying;
  match.scrubTo(before.round);
  return new Blob([await film], { type: mimeType });
}
