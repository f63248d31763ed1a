import { ChevronLeft, ChevronRight, Pause, Play, RotateCcw } from 'lucide-preact';
import { useEffect, useState } from 'preact/hooks';
import { STRATEGY_NAMES } from '../../../src/adversary/strategies/index.js';
import { RULE_NAMES } from '../../../src/protocol/rules.js';
import { rateOf } from '../../../src/simulation/record.js';
import { words } from '../../../src/wording/app.js';
import { findings } from '../../../src/wording/findings.js';
import { formatRatio } from '../../../src/wording/numbers.js';
import { useCommands } from '../../input/commands.js';
import { chartDrawing, type ChartData } from '../../scene/chart.js';
import { seriesStyle } from '../../../src/app/palette.js';
import { SvgDrawing } from '../../scene/svg.js';
import { palette, toggled } from '../../state/display.js';
import { announcement } from '../../state/notices.js';
import { Button, Check, Choice, Group, Table } from '../../widgets/controls.js';
import { ExportButton } from '../../widgets/export-dialog.js';
import { LayerMenu } from '../../widgets/layer-menu.js';
import { Scrubber } from '../../widgets/transport.js';
import { comparison, type Entrant } from './comparison.js';
import { Pane } from './pane.js';

const say = words.compare;
const STARTS = ['bow-tie', 'square', 'one-liar', 'two-liars', 'random-robots', 'sandbox'] as const;
const ROUND_MILLISECONDS = 1400;

const chartOf = (field: Entrant[]): ChartData => ({
  series: field.map(({ rule, run }, index) => ({
    name: words.rule(rule),
    radii: run.rounds.map(({ radius }) => radius),
    ...seriesStyle(index),
  })),
  current: comparison.shown.value,
  rounds: 1,
});

function Standing({ entrant: { rule, run, leftHull } }: { entrant: Entrant }) {
  const hasMet = run.ending === 'collapsed' || run.ending === 'precision';
  // A last round that lands everyone on one point would make any rate 0.
  const rounds = run.rounds.slice(0, hasMet && run.rounds.length > 2 ? -1 : undefined);
  const diameters = rounds
    .slice(1)
    .map(({ diameter }, i) => ({ ratio: diameter / rounds[i].diameter }));
  const lost = new Set(run.violations.map(({ guarantee }) => guarantee));
  if (leftHull) lost.add('hull');
  if (!run.gathered && !hasMet && run.ending !== 'max-rounds') lost.add('agreement');
  return (
    <tr>
      <th scope="row">{words.rule(rule)}</th>
      <td>{formatRatio(rateOf(rounds))}</td>
      <td>{formatRatio(Math.max(...rounds.map(({ ratio }) => ratio ?? 0)))}</td>
      <td>{formatRatio(rateOf(diameters))}</td>
      <td>{run.roundsToEpsilon ?? say.notWithin(run.rounds.length - 1)}</td>
      <td class={lost.size > 0 ? 'fell' : 'held'}>
        {lost.size > 0 ? say.lost([...lost].map((name) => findings.guarantees[name])) : say.kept}
      </td>
    </tr>
  );
}

function Controls({ field }: { field: Entrant[] }) {
  const [isPlaying, setIsPlaying] = useState(false);
  const [shown, last] = [comparison.shown.value, comparison.lastRound];
  const step = (by: number) => () => comparison.show(comparison.shown.value + by);
  const toggle = () => setIsPlaying(!isPlaying);
  useEffect(() => {
    const radii = field.map(
      ({ rule, run }) =>
        `${words.rule(rule)}: ${say.ratio(run.rounds[shown]?.ratio ?? null, (run.rounds[shown] ?? run.rounds.at(-1)).radius)}`,
    );
    if (shown > 0) announcement.value = [words.clock.round(shown), ...radii].join('. ');
    if (shown >= last) setIsPlaying(false);
    const timer = isPlaying ? setTimeout(step(1), ROUND_MILLISECONDS) : undefined;
    return () => clearTimeout(timer);
  }, [isPlaying, shown]);
  useCommands({
    forward: step(1),
    right: step(1),
    confirm: step(1),
    step: step(1),
    back: step(-1),
    left: step(-1),
    undo: step(-1),
    pause: toggle,
    restart: () => comparison.show(0),
  });
  return (
    <div class="transport" role="group" aria-label={words.transport.name}>
      <Button
        label={words.transport.restart}
        icon={RotateCcw}
        iconOnly
        command="restart"
        onClick={() => comparison.show(0)}
      />
      <Button
        label={say.previous}
        icon={ChevronLeft}
        iconOnly
        command="back"
        disabled={shown === 0}
        onClick={step(-1)}
      />
      <Button
        label={isPlaying ? words.transport.pause : words.transport.resume}
        icon={isPlaying ? Pause : Play}
        iconOnly
        command="pause"
        onClick={toggle}
      />
      <Scrubber shown={shown} last={last} onScrub={(round) => comparison.show(round)} />
      <Button
        label={say.next}
        icon={ChevronRight}
        command="confirm"
        isPrimary
        disabled={shown >= last}
        onClick={step(1)}
      />
    </div>
  );
}

export function CompareScreen() {
  useEffect(() => comparison.follow(), []);
  const { start, strategy, rules } = comparison;
  const result = comparison.result.value;
  const field = Array.isArray(result) ? result : [];
  const chooseStart = (name: (typeof STARTS)[number]) => {
    start.value = name;
    const hasScript = name === 'bow-tie' || name === 'sandbox';
    if (!hasScript && strategy.value === 'script') strategy.value = 'greedy';
  };
  return (
    <div class="table compare">
      <div class="stage">
        {result === null && <progress class="waiting" aria-label={words.working} />}
        {typeof result === 'string' && (
          <p class="problem waiting" role="alert">
            {result}
          </p>
        )}
        <div class={`panes of-${field.length}`}>
          {field.map((entrant) => (
            <Pane key={entrant} entrant={entrant} field={field} />
          ))}
        </div>
        {field.length > 0 && (
          <Table label={say.results} columns={say.columns}>
            {field.map((entrant) => (
              <Standing key={entrant.rule} entrant={entrant} />
            ))}
          </Table>
        )}
      </div>
      <Controls field={field} />
      <aside class="panel" aria-label={words.header.panel}>
        <section class="card form">
          <Choice
            label={say.start}
            value={STARTS.find((name) => name === start.value) ?? ''}
            values={STARTS}
            names={{ ...words.presets, 'bow-tie': say.bowTie, sandbox: say.sandbox }}
            onChange={chooseStart}
          />
          <Choice
            label={words.sandbox.fields.strategy}
            value={strategy.value}
            values={STRATEGY_NAMES}
            names={words.strategy}
            onChange={(name) => (strategy.value = name)}
          />
          <Group title={say.rules}>
            {RULE_NAMES.map((rule) => {
              const isOn = rules.value.includes(rule);
              return (
                <Check
                  key={rule}
                  label={words.rule(rule)}
                  isOn={isOn}
                  disabled={rules.value.length === (isOn ? 2 : 4)}
                  onChange={() => (rules.value = toggled(rules.value, rule))}
                />
              );
            })}
          </Group>
        </section>
        {field.length > 0 && (
          <section class="card chart">
            <SvgDrawing drawing={chartDrawing(chartOf(field), 310, 270)} palette={palette.value} />
            <div class="row end">
              <LayerMenu />
              <ExportButton scenario={comparison.scenario} chart={() => chartOf(field)} />
            </div>
          </section>
        )}
        <p class="quiet aside">{say.method}</p>
      </aside>
    </div>
  );
}
