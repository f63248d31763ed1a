import { batch, computed, effect, signal } from '@preact/signals';
import { everyFrame } from '../state/frames.js';

export const PHASES = ['plan', 'broadcast', 'compute', 'move'] as const;
export type Phase = (typeof PHASES)[number];

export const SPEEDS = [0.5, 1, 2, 4, 8];

/** Time within a round. It asks its owner how long a phase lasts, and says when one is over. */
export class RoundClock {
  readonly phase = signal<Phase>('plan');
  /** From 0 to 1 within the phase. */
  readonly progress = signal(0);
  readonly isPaused = signal(false);
  readonly speed = signal(1);
  /** In seconds; Infinity while the clock is waiting for something. */
  readonly duration = computed(() => this.durationOf(this.phase.value));
  private pausesAtEnd = false;

  constructor(
    private readonly durationOf: (phase: Phase) => number,
    private readonly onEnd: (phase: Phase) => void,
  ) {}

  /** Ticks until the returned function is called, except while `isHeld`. */
  start(isHeld: () => boolean): () => void {
    const isTicking = computed(
      () => !isHeld() && !this.isPaused.value && this.duration.value < Infinity,
    );
    return effect(() =>
      isTicking.value ? everyFrame((seconds) => this.tick(seconds)) : undefined,
    );
  }

  enter(phase: Phase): void {
    batch(() => {
      this.phase.value = phase;
      this.progress.value = 0;
      if (phase === 'plan' && this.pausesAtEnd) this.pause(true);
    });
  }

  pause(isPaused: boolean): void {
    this.pausesAtEnd = false;
    this.isPaused.value = isPaused;
  }

  /** Runs to the end of this phase, or of the next if it is there already, and pauses. */
  step(): void {
    this.isPaused.value = false;
    this.pausesAtEnd = true;
    if (this.phase.value === 'plan' || this.progress.value === 1) this.onEnd(this.phase.value);
  }

  changeSpeed(steps: number): void {
    this.speed.value = SPEEDS[SPEEDS.indexOf(this.speed.value) + steps] ?? this.speed.value;
  }

  private tick(seconds: number): void {
    const phase = this.phase.value;
    this.progress.value = Math.min(1, this.progress.value + seconds / this.duration.value);
    if (this.progress.value < 1) return;
    if (this.pausesAtEnd && phase !== 'move') this.pause(true);
    else this.onEnd(phase);
  }
}
