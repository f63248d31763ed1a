import { computed, signal, type ReadonlySignal, type Signal } from '@preact/signals';
import { words } from '../../src/wording/app.js';
import type { MatchCommand, MatchEvent, Report } from './core/events.js';
import { outlookOf, snapshotOf } from './core/readings.js';
import { initialState, reduce } from './core/reducer.js';
import { currentRound, drivenAction, lastRound, phaseOf, type MatchState } from './core/state.js';
import { modeOf } from './modes/index.js';
import type { MatchSpec } from './spec.js';

function hasSameParts(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  const [these, those] = [Object.values(a), Object.values(b)];
  return these.length === those.length && these.every((part, i) => part === those[i]);
}

/** Holds a match's state for the screen. The state changes on every frame, so its parts are apart. */
export class Match {
  private readonly whole: Signal<MatchState>;

  readonly mode = this.read(modeOf);
  readonly phase = this.read(phaseOf);
  readonly progress = this.read(({ clock }) => clock.progress);
  readonly speed = this.read(({ clock }) => clock.speed);
  readonly isPaused = this.read(({ clock }) => clock.flow === 'paused');
  readonly isOver = this.read(({ stage }) => stage.name === 'over');
  readonly isAssisted = this.read(({ isAssisted }) => isAssisted);
  readonly isAutoplaying = this.read(({ modes }) => modes.includes('autoplay'));
  readonly run = this.read(({ run }) => run);
  readonly shown = this.read(({ shown }) => shown);
  readonly lastRound = this.read(lastRound);
  readonly current = this.read(currentRound);
  readonly outlook = this.read(outlookOf);
  readonly plan = this.read(({ plan }) => plan);
  readonly driven = this.read(({ driven }) => driven);
  readonly action = this.read(drivenAction);
  readonly selected = this.read(({ selected }) => selected);
  readonly snapshot = this.readParts(snapshotOf);

  constructor(readonly spec: MatchSpec) {
    this.whole = signal(initialState(spec));
  }

  /** As it is now. Reading it does not subscribe. */
  get state(): MatchState {
    return this.whole.peek();
  }

  readonly send = (command: MatchCommand): void => this.dispatch({ command });
  readonly report = (report: Report): void => this.dispatch({ report });

  /** A signal that changes only when this reading of the state does. */
  read<T>(reading: (state: MatchState) => T): ReadonlySignal<T> {
    return computed(() => reading(this.whole.value));
  }

  /** The same, for a reading that makes a new list or object each time. */
  readParts<T>(reading: (state: MatchState) => T): ReadonlySignal<T> {
    let last: T;
    return this.read((state) => {
      const next = reading(state);
      return hasSameParts(last, next) ? last : (last = next);
    });
  }

  /** Liars follow the robots. */
  nameOf(node: number): string {
    const { robots, names } = this.spec.scenario;
    return node < robots.length
      ? names?.[node] || String(node)
      : words.liarLetter(node - robots.length);
  }

  private dispatch(event: MatchEvent): void {
    this.whole.value = reduce(this.state, event);
  }
}
