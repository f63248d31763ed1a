import { settings } from './saved.js';

/** Each note is a pitch in hertz, a start and a length in seconds. */
const SOUNDS = {
  snap: [[880, 0, 0.04]],
  pick: [[587, 0, 0.07]],
  fooled: [
    [440, 0.05, 0.06],
    [415, 0.11, 0.06],
    [622, 0.18, 0.12],
  ],
  bumped: [[147, 0, 0.07]],
  arrived: [
    [698, 0, 0.06],
    [880, 0.06, 0.1],
  ],
  broadcast: [
    [523, 0, 0.09],
    [659, 0.12, 0.09],
  ],
  compute: [[392, 0, 0.22]],
  move: [
    [196, 0, 0.4],
    [294, 0.05, 0.35],
  ],
  tick: [[740, 0, 0.03]],
  lateTick: [[1109, 0, 0.04]],
  thud: [
    [82, 0, 0.16],
    [110, 0, 0.08],
  ],
  bonus: [
    [784, 0, 0.08],
    [988, 0.07, 0.08],
    [1319, 0.14, 0.2],
  ],
  win: [
    [523, 0, 0.2],
    [659, 0.13, 0.2],
    [784, 0.26, 0.2],
    [1047, 0.39, 0.45],
  ],
  lose: [
    [330, 0, 0.25],
    [262, 0.2, 0.4],
  ],
};
const VOLUME = 0.05;
const IDLE_MILLISECONDS = 3000;

let context: AudioContext | undefined;
let idleTimer: ReturnType<typeof setTimeout> | undefined;

export function playSound(name: keyof typeof SOUNDS): void {
  if (settings.value.muted || !(navigator.userActivation?.hasBeenActive ?? true)) return;
  const audio = (context ??= new AudioContext());
  void audio.resume();
  for (const [frequency, delay, length] of SOUNDS[name]) {
    const start = audio.currentTime + delay;
    const tone = new OscillatorNode(audio, { frequency, type: 'triangle' });
    const envelope = new GainNode(audio, { gain: 0 });
    envelope.gain
      .setTargetAtTime(VOLUME, start, 0.004)
      .setTargetAtTime(0, start + 0.02, length / 4);
    tone.connect(envelope).connect(audio.destination);
    tone.start(start);
    tone.stop(start + length * 1.5);
  }
  // A running audio context keeps a processor awake even in silence.
  clearTimeout(idleTimer);
  idleTimer = setTimeout(() => void audio.suspend(), IDLE_MILLISECONDS);
}
