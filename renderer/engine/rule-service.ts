// The workers' requests about rules. A user's rule runs here, inside QuickJS, and never in the page.
import { checkedRuleText } from '../../src/formats/rule-file.js';
import { duelUntil, type DuelState } from '../../src/lab/duel.js';
import { SAMPLE_NAMES, sampleOf, type Sample } from '../../src/lab/samples.js';
import { replayOfTrial, type Trial } from '../../src/lab/trial.js';
import { worstKnown } from '../../src/lab/worst-known.js';
import { InputError, RuleError } from '../../src/simulation/input-error.js';
import { provenOf } from '../../src/simulation/proven.js';
import type { RuleChoice } from '../../src/simulation/scenario.js';
import { words } from '../../src/wording/app.js';

const REPORT_MILLISECONDS = 140;

/** As much of a trial as a screen shows. */
function findingOf(trial: Trial) {
  const { kind, size, rate, ratio, round, run } = trial;
  const [before, after] = [run.rounds[round - 1], run.rounds[round]];
  return { kind, size, rate, ratio, before, after, replay: replayOfTrial(trial) };
}

const findingsOf = ({
  worstRound,
  worstRun,
  leaving,
}: Pick<DuelState, 'worstRound' | 'worstRun' | 'leaving'>) => ({
  proven: provenOf(worstRun.scenario),
  worstRound: findingOf(worstRound),
  worstRun: findingOf(worstRun),
  leaving: leaving && findingOf(leaving),
});

export type Finding = ReturnType<typeof findingOf>;
export type Findings = ReturnType<typeof findingsOf>;

export interface DuelProgress extends Findings {
  tried: number;
  latest: Finding;
  share: number;
}

export interface Fault {
  message: string;
  line?: number;
  column?: number;
}

export const ruleService = {
  /** Where the rule goes on each sample area, or what went wrong. An error would lose its line on the way. */
  samples(rule: RuleChoice): Sample[] | Fault {
    const samples: Sample[] = [];
    try {
      checkedRuleText(rule.ruleSource ?? '');
      for (const name of SAMPLE_NAMES) samples.push(sampleOf(name, rule));
      return samples;
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const { line, column }: Partial<Fault> = error instanceof RuleError ? error : {};
      const area = words.samples.names[SAMPLE_NAMES[samples.length]];
      return { message: words.samples.onArea(area, error.message), line, column };
    }
  },

  /** Goes on for so many passes or seconds. */
  duel(
    rule: RuleChoice,
    effort: { passes: number } | { seconds: number },
    report: (progress: DuelProgress) => void,
  ): DuelProgress {
    const started = performance.now();
    const shareOf = ({ passes }: DuelState) =>
      'passes' in effort
        ? passes / effort.passes
        : (performance.now() - started) / (1000 * effort.seconds);
    const progressOf = (state: DuelState) => ({
      ...findingsOf(state),
      tried: state.tried,
      latest: findingOf(state.latest),
      share: Math.min(1, shareOf(state)),
    });
    let reported = -Infinity;
    return progressOf(
      duelUntil(rule, (state) => {
        if (performance.now() - reported > REPORT_MILLISECONDS) {
          report(progressOf(state));
          reported = performance.now();
        }
        return shareOf(state) >= 1;
      }),
    );
  },

  worstKnown: (rule: RuleChoice): Findings => findingsOf(worstKnown(rule)),
};
