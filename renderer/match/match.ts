import { batch, computed, effect, signal, type Signal } from '@preact/signals';
import { shovesOf, type Move } from '../../src/adversary/move.js';
import {
  carryOver,
  planOf,
  moveOf,
  openingPlan,
  refit,
  type PlannedAction,
} from '../../src/game/plan.js';
import type { Point } from '../../src/geometry/point.js';
import type { Round } from '../../src/simulation/record.js';
import { words } from '../../src/wording/app.js';
import { EngineWorker } from '../engine/engine-worker.js';
import type { Forecast } from '../engine/service.js';
import { modalCount } from '../state/display.js';
import { Driver } from './driver.js';
import { durationOf } from './pacing.js';
import { PHASES, RoundClock, type Phase } from './round-clock.js';
import type { MatchSpec } from './spec.js';
import { Timeline } from './timeline.js';

/**
 * A run on screen. The timeline may hold rounds after the one shown: playing on follows them, and
 * changing the plan first branches off. Undo, scrubbing, forking and demonstrations are all that.
 */
export class Match {
  readonly timeline: Timeline;
  readonly driver: Driver;
  readonly clock: RoundClock = new RoundClock(
    (phase) => durationOf(this, phase),
    (phase) => this.endPhase(phase),
  );
  readonly isDriven: boolean;
  /** The player's liar is solid, and robots end a round wherever their bodies are. */
  readonly isShoving: boolean;
  /** The number of rounds that have been played on screen. */
  readonly shown = signal(0);
  readonly isRealTime: Signal<boolean>;
  readonly isAssisted: Signal<boolean>;
  /** Plays on by itself through the rounds that the timeline holds. */
  readonly isAutoplaying: Signal<boolean>;
  readonly isBusy = signal(false);
  /** The plan has been changed from what the timeline holds for this round. */
  readonly isEdited = signal(false);
  /** Controls that the player has used, in order. */
  readonly used = signal<string[]>([]);
  /** While robots are being shoved: the ratio if the clock ticked now. */
  readonly liveRatio = signal<number | null>(null);
  /** Where the robots' bodies stand. The arena supplies this. */
  sense: () => Point[] = () => this.current.value.positions;

  readonly current = computed(
    () => this.timeline.run.value.rounds[Math.min(this.shown.value, this.timeline.lastRound)],
  );
  readonly isOver = computed(
    () =>
      this.timeline.run.value.ending !== null &&
      this.shown.value === this.timeline.lastRound &&
      !this.isBusy.value,
  );
  /** The round that is being played, or that the plan would give. */
  readonly outlook = computed((): Forecast | null => {
    const { rounds, violations } = this.timeline.run.value;
    const next = this.shown.value + 1;
    if (this.isEdited.value || !rounds[next])
      return this.forecast.value?.from === this.current.value ? this.forecast.value : null;
    return { round: rounds[next], violations: violations.filter(({ round }) => round === next) };
  });

  private readonly forecast = signal<(Forecast & { from: Round; plan: PlannedAction[] }) | null>(
    null,
  );
  private readonly forecasts = new EngineWorker();
  private isLoaded = false;
  /** Tells the newest request to the timeline from those that it has overtaken. */
  private turn = 0;
  private readonly deferred: (() => void)[] = [];

  constructor(readonly spec: MatchSpec) {
    const { scenario, level } = spec;
    this.timeline = new Timeline(scenario);
    this.isDriven = spec.moves !== null;
    this.isShoving = this.isDriven && scenario.broken.includes('arrival') && scenario.byzantine > 0;
    this.isRealTime = signal(level?.clock === 'real-time');
    this.isAssisted = signal(spec.isAssisted ?? false);
    this.isAutoplaying = signal(!this.isDriven);
    const table = {
      configuration: this.current,
      isToScale: this.isShoving,
      limits: level,
      isOpen: () =>
        this.isDriven &&
        !this.isBusy.value &&
        !this.isOver.value &&
        (this.isPlanning || this.isShoving),
      onChange: (what: string) => {
        this.markUsed(what);
        this.isAutoplaying.value = false;
        if (this.isPlanning) this.isEdited.value = true;
      },
    };
    this.driver = new Driver(table, spec.plan ?? this.openingPlan());
  }

  get isPlanning(): boolean {
    return this.clock.phase.value === 'plan';
  }

  /** The engine owes a round or a forecast. */
  get isThinking(): boolean {
    const isStale = this.isEdited.value && this.forecast.value?.plan !== this.driver.plan.value;
    return (
      this.isBusy.value ||
      (this.isPlanning && !this.isOver.value && (isStale || !this.outlook.value))
    );
  }

  /** Rounds of shoving are not planned ahead: the liar's own steering plays each as it comes. */
  get canAutoplay(): boolean {
    return (
      this.shown.value < this.timeline.lastRound ||
      (this.isShoving && this.isAssisted.value && !this.isOver.value)
    );
  }

  get snapshot(): MatchSpec {
    const moves = this.isDriven ? this.timeline.moves.slice(0, this.timeline.lastRound) : null;
    return this.isLoaded
      ? {
          ...this.spec,
          moves,
          shown: this.shown.value,
          isAssisted: this.isAssisted.value,
        }
      : this.spec;
  }

  /** Runs while the match is on screen. The returned function stops it and frees its workers. */
  start(): () => void {
    const stops = [
      this.clock.start(() => modalCount.value > 0),
      effect(() => this.keepForecast()),
      effect(() => this.followTimeline()),
    ];
    void this.load();
    return () => {
      for (const stop of stops) stop();
      this.forecasts.cancel();
      this.timeline.close();
    };
  }

  /** Keeps a command that comes while the engine is busy, and any after it, until it can be obeyed. */
  whenFree(act: () => void): void {
    if (this.isBusy.value || this.deferred.length > 0) this.deferred.push(act);
    else act();
  }

  /** Plays the round, or skips to the end of the one that is playing. */
  advance(): void {
    this.clock.pause(false);
    this.markUsed('play');
    if (this.isPlanning || !this.isShoving) this.endPhase(this.isPlanning ? 'plan' : 'move');
  }

  goTo(round: number): void {
    if (this.isBusy.value) return;
    const before = this.current.value;
    batch(() => {
      this.shown.value = Math.max(0, Math.min(round, this.timeline.lastRound));
      this.isEdited.value = false;
      this.driver.plan.value = carryOver(this.driver.plan.value, before, this.current.value);
      this.clock.enter('plan');
      if (this.isDriven && !this.canAutoplay) this.isAutoplaying.value = false;
    });
  }

  /** Goes to a round by hand, and waits there. */
  scrubTo(round: number): void {
    if (this.isAutoplaying.value || this.isRealTime.value) this.clock.pause(true);
    this.goTo(round);
  }

  undo(): void {
    this.scrubTo(this.shown.value - (this.isPlanning ? 1 : 0));
  }

  async restart(): Promise<void> {
    if (this.isBusy.value) return;
    this.goTo(0);
    this.clock.pause(false);
    if (!this.isDriven) return;
    this.isAutoplaying.value = false;
    if (!(await this.branch(0, []))) return;
    this.isAssisted.value = false;
    this.driver.plan.value = this.spec.plan ?? this.openingPlan();
  }

  toggleRealTime(): void {
    if (this.spec.level || !this.isDriven) return;
    this.isRealTime.value = !this.isRealTime.value;
    this.clock.pause(false);
  }

  /** Liars follow the robots. */
  nameOf(node: number): string {
    const { robots, names } = this.spec.scenario;
    return node < robots.length
      ? names?.[node] || String(node)
      : words.liarLetter(node - robots.length);
  }

  repeatLast(): void {
    const before = this.timeline.run.value.rounds[this.shown.value - 1];
    if (!before || !this.isPlanning) return;
    const last = planOf(
      this.current.value.move,
      before,
      carryOver(this.driver.plan.value, this.current.value, before),
    );
    if (this.driver.deal(refit(last, before, this.current.value))) this.markUsed('repeat');
  }

  /** Plays these moves for the player, from the given round on. */
  async demonstrate(from: number, moves: Move[]): Promise<void> {
    if (this.isBusy.value) return;
    this.goTo(from);
    this.isAssisted.value = true;
    if (!(await this.branch(from, this.isShoving ? [] : moves))) return;
    this.isAutoplaying.value = true;
    this.clock.pause(false);
  }

  private async load(): Promise<void> {
    const { moves, shown = 0 } = this.spec;
    const wasLoaded = this.isLoaded;
    this.isLoaded ||= !moves?.length && shown === 0;
    if (!moves) await this.timeline.runOut();
    else if (!this.isLoaded && !(await this.branch(0, moves))) return;
    this.isLoaded = true;
    if (!wasLoaded && shown > 0) this.goTo(shown);
  }

  private async branch(kept: number, moves: Move[]): Promise<boolean> {
    const turn = ++this.turn;
    this.isBusy.value = true;
    try {
      const isDone = await this.timeline.branch(kept, moves);
      if (isDone) this.isEdited.value = false;
      return isDone;
    } finally {
      if (turn === this.turn) this.isBusy.value = false;
      // After the caller has taken its own next step.
      setTimeout(() => this.deferred.splice(0).forEach((act) => this.whenFree(act)));
    }
  }

  private endPhase(phase: Phase): void {
    if (this.isBusy.value || this.isOver.value) return;
    if (phase === 'plan') void this.beginRound();
    else if (phase === 'move') void this.endRound();
    else this.clock.enter(PHASES[PHASES.indexOf(phase) + 1]);
  }

  private async beginRound(): Promise<void> {
    const shown = this.shown.value;
    const isNew =
      this.isEdited.value ||
      shown === this.timeline.lastRound ||
      (this.isShoving && !this.isAutoplaying.value);
    if (isNew) {
      // A watched run's next round has not come from the engine yet.
      if (!this.isDriven) return;
      const move = moveOf(this.driver.plan.value, this.current.value);
      if (!(await this.branch(shown, [move]))) return;
    }
    this.clock.enter('broadcast');
  }

  private async endRound(): Promise<void> {
    const shown = this.shown.value;
    const move = this.timeline.moves[shown];
    if (this.isShoving && shovesOf(move).length === 0) {
      const shoves = this.sense().map((at, shoved) => ({ shoved, at }));
      if (!(await this.branch(shown, [[...move, ...shoves]]))) return;
    }
    this.goTo(shown + 1);
  }

  private keepForecast(): void {
    const shown = this.shown.value;
    const isNeeded = this.isEdited.value || shown === this.timeline.lastRound;
    if (!isNeeded || !this.isDriven || !this.isPlanning || this.isOver.value || this.isBusy.value)
      return;
    const [from, plan] = [this.current.value, this.driver.plan.value];
    const [moment, move] = [this.timeline.momentAt(shown), moveOf(plan, from)];
    void this.forecasts
      .ask((engine) => engine.forecast(moment, move))
      .then((forecast) => forecast && (this.forecast.value = { ...forecast, from, plan }));
  }

  /** While the timeline's own next round is in view, the plan shows its move. */
  private followTimeline(): void {
    const next = this.timeline.run.value.rounds.at(this.shown.value + 1);
    if (!next || this.isEdited.value || !this.isPlanning || this.isBusy.value) return;
    const plan = this.isDriven ? this.driver.plan.peek() : this.openingPlan();
    this.driver.plan.value = planOf(next.move, this.current.value, plan);
  }

  private openingPlan(): PlannedAction[] {
    return openingPlan(this.spec.scenario, this.current.value, this.spec.level?.claimsPerLiar);
  }

  private markUsed(control: string): void {
    if (!this.used.peek().includes(control)) this.used.value = [...this.used.peek(), control];
  }
}
