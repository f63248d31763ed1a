import { effect, signal } from '@preact/signals';
import type { StrategyName } from '../../../src/adversary/strategies/index.js';
import { parseScenario } from '../../../src/formats/scenario.js';
import type { RuleName } from '../../../src/protocol/rules.js';
import type { Run } from '../../../src/simulation/record.js';
import type { Scenario } from '../../../src/simulation/scenario.js';
import { EngineWorker } from '../../engine/engine-worker.js';
import { draft } from '../../work/draft.js';
import { messageOf } from '../../state/notices.js';
import { presetSpec, type PresetName } from '../../work/matches.js';

export interface Entrant {
  rule: RuleName;
  run: Run;
  leftHull: boolean;
}

/** The same for every rule, so that a slow one cannot keep the others waiting. */
const MOST_ROUNDS = 60;

/** Several rules, run from one start against one strategy. */
class Comparison {
  readonly start = signal<PresetName | 'sandbox'>('bow-tie');
  readonly strategy = signal<StrategyName>('greedy');
  readonly rules = signal<RuleName[]>(['ball-midpoint', 'mid-extremes']);
  /** The entrants, or why they cannot run, or null while they are running. */
  readonly result = signal<Entrant[] | string | null>(null);
  readonly shown = signal(0);

  get scenario(): Scenario {
    const base =
      this.start.value === 'sandbox' ? draft.scenario : presetSpec(this.start.value).scenario;
    const strategy = this.strategy.value;
    const rounds = strategy === 'script' ? base.adversary.rounds : undefined;
    const maxRounds = (strategy === 'script' || this.start.value === 'sandbox') && base.maxRounds;
    return {
      ...base,
      maxRounds: maxRounds || MOST_ROUNDS,
      adversary: { ...base.adversary, strategy, rounds },
    };
  }

  get lastRound(): number {
    const result = this.result.value;
    return Array.isArray(result) ? Math.max(...result.map(({ run }) => run.rounds.length - 1)) : 0;
  }

  show(round: number): void {
    this.shown.value = Math.max(0, Math.min(this.lastRound, round));
  }

  /** Keeps the result up to date until the returned function is called. */
  follow(): () => void {
    return effect(() => {
      const [scenario, rules, worker] = [this.scenario, this.rules.value, new EngineWorker()];
      this.result.value = null;
      this.shown.value = 0;
      worker
        .ask((engine) =>
          Promise.all(
            rules.map(async (rule) => ({
              rule,
              ...(await engine.compare(parseScenario({ ...scenario, rule }))),
            })),
          ),
        )
        .then((entrants) => entrants && (this.result.value = entrants))
        .catch((error) => (this.result.value = messageOf(error)));
      return () => worker.cancel();
    });
  }
}

export const comparison = new Comparison();
