import { effect, signal } from '@preact/signals';
import { parseScenario } from '../../../src/formats/scenario.js';
import type { StrategyName } from '../../../src/frozen/adversaries/strategies/index.js';
import type { Run } from '../../../src/simulation/record.js';
import { choiceOf, type RuleChoice, type Scenario } from '../../../src/simulation/scenario.js';
import { problems } from '../../../src/wording/problems.js';
import { EngineWorker } from '../../engine/engine-worker.js';
import type { Findings } from '../../engine/rule-service.js';
import { messageOf } from '../../state/notices.js';
import { draft } from '../../work/draft.js';
import { presetSpec, type PresetName } from '../../work/matches.js';
import { findingsFor, keyOf, ruleTitle } from '../../work/own-rules.js';

export interface Entrant {
  rule: RuleChoice;
  /** The run on show, and what it is a run of. */
  run: Run;
  scenario: Scenario;
  leftHull: boolean;
  worst: Findings;
}

/** The same for every rule, so that a slow one cannot keep the others waiting. */
const MOST_ROUNDS = 60;
export const MOST_ENTRANTS = 4;

/** Several rules, run from one start against one strategy, or each against its own worst attack. */
class Comparison {
  readonly start = signal<PresetName | 'sandbox'>('corner-attack');
  readonly strategy = signal<StrategyName>('corners');
  readonly shows = signal<'common' | 'worst'>('common');
  readonly rules = signal<RuleChoice[]>([
    { rule: 'ball-midpoint' },
    { rule: 'mid-extremes' },
    { rule: 'jung-point' },
  ]);
  /** The entrants, or why they cannot run, or null while they are running. */
  readonly result = signal<Entrant[] | string | null>(null);
  /** The rule that is being run. */
  readonly running = signal('');
  readonly shown = signal(0);

  /** The last field's runs, so that a change of one rule does not run the others again. */
  private kept = new Map<string, Pick<Entrant, 'run' | 'leftHull'>>();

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

  has(rule: RuleChoice): boolean {
    return this.rules.value.some((other) => keyOf(other) === keyOf(rule));
  }

  /** In a full field it takes the last place. */
  enter(rule: RuleChoice): void {
    if (!this.has(rule)) this.rules.value = [...this.rules.value.slice(0, MOST_ENTRANTS - 1), rule];
  }

  leave(rule: RuleChoice): void {
    this.rules.value = this.rules.value.filter((other) => keyOf(other) !== keyOf(rule));
  }

  show(round: number): void {
    this.shown.value = Math.max(0, Math.min(this.lastRound, round));
  }

  /** Keeps the result up to date until the returned function is called. */
  follow(): () => void {
    return effect(() => {
      const [common, rules, shows] = [this.scenario, this.rules.value, this.shows.value];
      const worker = new EngineWorker();
      let isStale = false;
      this.result.value = null;
      this.shown.value = 0;
      const gather = async () => {
        const entrants: Entrant[] = [];
        const runs: typeof this.kept = new Map();
        for (const rule of rules) {
          try {
            this.running.value = ruleTitle(rule);
            const worst = await findingsFor(rule, worker);
            if (!worst || isStale) return;
            const scenario =
              shows === 'worst'
                ? worst.worstRun.replay
                : parseScenario({ ...common, ...choiceOf(rule) });
            const key = JSON.stringify(scenario);
            const played =
              this.kept.get(key) ?? (await worker.ask((engine) => engine.compare(scenario)));
            if (!played || isStale) return;
            runs.set(key, played);
            entrants.push({ rule, scenario, worst, ...played });
          } catch (error) {
            const cause = messageOf(error);
            this.result.value =
              rule.rule === 'custom' ? problems.inFile(ruleTitle(rule), cause) : cause;
            return;
          }
        }
        this.kept = runs;
        this.result.value = entrants;
      };
      void gather();
      return () => {
        isStale = true;
        worker.cancel();
      };
    });
  }
}

export const comparison = new Comparison();
