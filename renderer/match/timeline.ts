import { signal, type Signal } from '@preact/signals';
import type { Move } from '../../src/adversary/move.js';
import type { Run } from '../../src/simulation/record.js';
import type { Scenario } from '../../src/simulation/scenario.js';
import { Simulation } from '../../src/simulation/simulation.js';
import { EngineWorker } from '../engine/engine-worker.js';
import type { Moment } from '../engine/service.js';

/** A scenario and the rounds played from it, as the engine's worker reports them. */
export class Timeline {
  readonly run: Signal<Run>;
  /** The player's moves. There are none while the scenario's own adversary plays. */
  moves: Move[] = [];
  private readonly worker = new EngineWorker();

  constructor(readonly scenario: Scenario) {
    this.run = signal(new Simulation(scenario).run);
  }

  get lastRound(): number {
    return this.run.value.rounds.length - 1;
  }

  momentAt(played: number): Moment {
    return {
      scenario: this.scenario,
      moves: this.moves,
      played,
      positions: this.run.peek().rounds[played].positions,
    };
  }

  /** Keeps the first rounds and plays these moves after them. False if it was overtaken. */
  async branch(kept: number, next: Move[]): Promise<boolean> {
    const moves = [...this.moves.slice(0, kept), ...next];
    const update = await this.worker.ask((engine) => engine.play(this.scenario, moves, kept + 1));
    if (!update) return false;
    this.moves = moves.slice(0, kept + update.rounds.length);
    this.splice(kept + 1, update);
    return true;
  }

  /** Lets the scenario's adversary play to the end, showing the rounds as they come. */
  async runOut(): Promise<void> {
    while (!this.run.peek().ending) {
      const known = this.run.peek().rounds.length;
      const update = await this.worker.ask((engine) => engine.watch(this.scenario, known));
      if (!update) return;
      this.splice(known, update);
    }
  }

  close(): void {
    this.worker.cancel();
  }

  private splice(known: number, update: Run): void {
    this.run.value = {
      ...update,
      rounds: [...this.run.peek().rounds.slice(0, known), ...update.rounds],
    };
  }
}
