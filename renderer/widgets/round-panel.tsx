import { Unlink } from 'lucide-preact';
import { provenOf } from '../../src/simulation/proven.js';
import { isOwnRulesFault, rateOf, type Violation } from '../../src/simulation/record.js';
import type { Scenario } from '../../src/simulation/scenario.js';
import { words } from '../../src/wording/app.js';
import { findings } from '../../src/wording/findings.js';
import { formatLength, formatRatio } from '../../src/wording/numbers.js';
import { liveRatio, violationsInView } from '../match/core/readings.js';
import type { Match } from '../match/match.js';
import { chartDrawing, type ChartData } from '../scene/chart.js';
import { SvgDrawing } from '../scene/svg.js';
import { palette } from '../state/display.js';
import { ruleTitle } from '../work/own-rules.js';
import { Gauge } from './gauge.js';
import { useReading } from './use-reading.js';

/** Only one that is worth a slope of its own, between 1/2 and 1. */
function ownBound(scenario: Scenario): number | undefined {
  const proven = provenOf(scenario);
  return proven?.measure === 'radius' && proven.bound > 0.5 ? proven.bound : undefined;
}

export const chartOf = ({ run, shown, spec }: Match): ChartData => ({
  series: [
    {
      name: ruleTitle(spec.scenario),
      radii: run.value.rounds.map(({ radius }) => radius),
      tone: 'accent',
    },
  ],
  current: shown.value,
  bound: ownBound(spec.scenario),
  rounds: spec.level && Math.max(2, spec.level.scenario.maxRounds),
});

function Checks({ match }: { match: Match }) {
  const { n, t, violations: all } = match.run.value;
  const round = match.outlook.value ?? match.current.value;
  const violations = useReading(match, violationsInView);
  // Shoves are not known until the round is over.
  const isDecided = match.mode.value.play !== 'shoving';
  const isRulesFault = (violation: Violation) =>
    !violation.expected && isOwnRulesFault(match.spec.scenario, violation);
  const isBug = [...all, ...violations].some((each) => !each.expected && !isRulesFault(each));
  return (
    <div class="checks" data-testid="checks">
      {isBug && (
        <p class="problem" role="alert">
          {words.checks.bug}
        </p>
      )}
      {violations.length === 0 && !isBug && round.kind !== 'start' && isDecided && (
        <p class="quiet">{words.checks.held}</p>
      )}
      {violations.map((violation) => (
        <p key={violation.guarantee} class="broken" title={violation.message}>
          <Unlink aria-hidden="true" />
          {(isRulesFault(violation) ? words.lab.broke : words.checks.fell)(
            findings.guarantees[violation.guarantee],
          )}
        </p>
      ))}
      {round.core && <p class="quiet">{words.checks.core(round.core.length, n, n - t)}</p>}
      {round.lead > 0 && <p class="quiet">{words.checks.lead(round.lead)}</p>}
    </div>
  );
}

export function RoundPanel({ match }: { match: Match }) {
  const current = match.current.value;
  const isOver = match.isOver.value;
  const title = isOver
    ? words.gauge.last
    : match.phase.value === 'plan'
      ? words.gauge.forecast
      : words.gauge.round;
  const proven = provenOf(match.spec.scenario);
  const shoved = useReading(match, liveRatio);
  const rate = rateOf(match.run.value.rounds.slice(0, match.shown.value + 1));
  return (
    <section class="card">
      <Gauge
        title={title}
        bound={proven?.measure === 'radius' ? proven.bound : undefined}
        ratio={isOver ? current.ratio : (shoved ?? match.outlook.value?.ratio ?? null)}
      />
      <dl class="figures">
        {[
          ['rate', words.gauge.rate, formatRatio(rate)],
          ['radius', words.gauge.radius, formatLength(current.radius)],
          ['diameter', words.gauge.diameter, formatLength(current.diameter)],
        ].map(([id, name, value]) => (
          <div key={id}>
            <dt>{name}</dt>
            <dd data-testid={id}>{value}</dd>
          </div>
        ))}
      </dl>
      <Checks match={match} />
    </section>
  );
}

export function ChartPanel({ match }: { match: Match }) {
  const isAhead = match.shown.value === match.lastRound.value;
  const data = {
    ...chartOf(match),
    forecast: isAhead ? match.outlook.value?.radius : undefined,
  };
  return (
    <section class="card chart">
      <SvgDrawing drawing={chartDrawing(data, 310, 160)} palette={palette.value} />
    </section>
  );
}
