import { signal } from '@preact/signals';
import { proxy } from 'comlink';
import type { Line } from '../../src/game/attack.js';
import { planOf } from '../../src/game/plan.js';
import { EngineWorker } from '../engine/engine-worker.js';
import type { Match } from './match.js';

const SEARCHES = { suggest: { seconds: 2, rounds: 4 }, autopilot: { seconds: 5, rounds: 8 } };

/** The attack search, for a hint or for an autopilot. */
export class Advisor {
  /** Null unless a search is under way. */
  readonly search = signal<{ share: number; rate: number | null } | null>(null);
  private readonly worker = new EngineWorker();

  constructor(private readonly match: Match) {}

  /** Sets the plan to the best move found, and leaves it to the player to play. */
  async suggest(): Promise<void> {
    const line = await this.find('suggest');
    const { driver, current } = this.match;
    if (line) driver.deal(planOf(line.moves[0], current.value, driver.plan.value));
  }

  async autopilot(): Promise<void> {
    const line = await this.find('autopilot');
    if (line) await this.match.demonstrate(this.match.shown.value, line.moves);
  }

  cancel(): void {
    this.worker.cancel();
    this.search.value = null;
  }

  /** Gives nothing if it was cancelled, or if the match has moved on meanwhile. */
  private async find(purpose: keyof typeof SEARCHES): Promise<Line | undefined> {
    const { match } = this;
    if (
      this.search.value ||
      !match.driver.action ||
      !match.isDriven ||
      !match.isPlanning ||
      match.isOver.value
    )
      return undefined;
    const { scenario, level } = match.spec;
    const { seconds, rounds } = SEARCHES[purpose];
    const [from, roundsBefore] = [match.current.value, match.shown.value];
    const request = {
      scenario,
      positions: from.positions,
      roundsBefore,
      rounds: Math.min(rounds, (scenario.maxRounds ?? Infinity) - roundsBefore),
      snapped: purpose === 'suggest',
      limits: level,
    };
    this.search.value = { share: 0, rate: null };
    const report = proxy((share: number, rate: number | null) => {
      if (this.search.value) this.search.value = { share, rate };
    });
    try {
      const line = await this.worker.ask((engine) => engine.attack(request, seconds, report));
      return match.current.value === from && match.isPlanning ? line : undefined;
    } finally {
      this.search.value = null;
    }
  }
}
