import { ChevronLeft, ChevronRight, Pause, Play, RotateCcw } from 'lucide-preact';
import { useEffect, useState } from 'preact/hooks';
import { seriesStyle } from '../../../src/app/palette.js';
import { STRATEGY_NAMES } from '../../../src/frozen/adversaries/strategies/index.js';
import { words } from '../../../src/wording/app.js';
import { useCommands } from '../../input/commands.js';
import { chartDrawing, type ChartData } from '../../scene/chart.js';
import { SvgDrawing } from '../../scene/svg.js';
import { palette } from '../../state/display.js';
import { announcement } from '../../state/notices.js';
import { Button, Check, Choice, Group } from '../../widgets/controls.js';
import { ExportButton } from '../../widgets/export-dialog.js';
import { LayerMenu } from '../../widgets/layer-menu.js';
import { Scrubber } from '../../widgets/transport.js';
import { BUILT_IN, keyOf, ownRules, ruleTitle } from '../../work/own-rules.js';
import { comparison, MOST_ENTRANTS, type Entrant } from './comparison.js';
import { Pane } from './pane.js';
import { Standings } from './standings.js';

const say = words.compare;
const STARTS = [
  'corner-attack',
  'bow-tie',
  'square',
  'one-liar',
  'two-liars',
  'random-robots',
  'sandbox',
] as const;
const ROUND_MILLISECONDS = 1400;

const chartOf = (field: Entrant[]): ChartData => ({
  series: field.map(({ rule, run }, index) => ({
    name: ruleTitle(rule),
    radii: run.rounds.map(({ radius }) => radius),
    ...seriesStyle(index),
  })),
  current: comparison.shown.value,
  rounds: 1,
});

function Controls({ field }: { field: Entrant[] }) {
  const [isPlaying, setIsPlaying] = useState(false);
  const [shown, last] = [comparison.shown.value, comparison.lastRound];
  const step = (by: number) => () => comparison.show(comparison.shown.value + by);
  const toggle = () => setIsPlaying(!isPlaying);
  useEffect(() => {
    const radii = field.map(
      ({ rule, run }) =>
        `${ruleTitle(rule)}: ${say.ratio(run.rounds[shown]?.ratio ?? null, (run.rounds[shown] ?? run.rounds.at(-1)).radius)}`,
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
  const { start, strategy, rules, shows } = comparison;
  // One that has since been edited in the lab stays on the list, so that it can be taken off.
  const choices = [
    ...new Map(
      [...BUILT_IN, ...ownRules.value, ...rules.value].map((rule) => [keyOf(rule), rule]),
    ).values(),
  ];
  const result = comparison.result.value;
  const field = Array.isArray(result) ? result : [];
  const chooseStart = (name: (typeof STARTS)[number]) => {
    start.value = name;
    const hasScript = name === 'bow-tie' || name === 'sandbox';
    if (!hasScript && strategy.value === 'script') strategy.value = 'greedy';
  };
  return (
    <div class={`table compare ${rules.value.length === MOST_ENTRANTS ? 'full' : ''}`}>
      <div class="panes">
        {field.map((entrant) => (
          <Pane key={entrant} entrant={entrant} field={field} />
        ))}
      </div>
      <div class="stage">
        {result === null && (
          <label class="waiting quiet">
            {say.running(comparison.running.value)} <progress />
          </label>
        )}
        {typeof result === 'string' && (
          <p class="problem waiting" role="alert">
            {result}
          </p>
        )}
        {field.length > 0 && <Standings field={field} />}
      </div>
      <Controls field={field} />
      <aside class="panel" tabIndex={0} aria-label={words.header.panel}>
        <section class="card form">
          <Choice
            label={say.arenas}
            value={shows.value}
            values={['common', 'worst']}
            names={say.shows}
            onChange={(name) => (shows.value = name)}
          />
          {shows.value === 'common' && (
            <>
              <Choice
                label={say.start}
                value={STARTS.find((name) => name === start.value) ?? ''}
                values={STARTS}
                names={{
                  ...words.presets,
                  'corner-attack': say.corners,
                  'bow-tie': say.bowTie,
                  sandbox: say.sandbox,
                }}
                onChange={chooseStart}
              />
              <Choice
                label={words.sandbox.fields.strategy}
                value={strategy.value}
                values={STRATEGY_NAMES}
                names={words.strategy}
                onChange={(name) => (strategy.value = name)}
              />
            </>
          )}
          <Group title={say.rules}>
            {choices.map((rule) => {
              const isOn = comparison.has(rule);
              return (
                <Check
                  key={keyOf(rule)}
                  label={ruleTitle(rule)}
                  isOn={isOn}
                  disabled={rules.value.length === (isOn ? 2 : MOST_ENTRANTS)}
                  onChange={() => (isOn ? comparison.leave(rule) : comparison.enter(rule))}
                />
              );
            })}
          </Group>
        </section>
        {field.length > 0 && (
          <section class="card chart">
            <SvgDrawing drawing={chartDrawing(chartOf(field), 310, 220)} palette={palette.value} />
            <div class="row end">
              <LayerMenu />
              <ExportButton scenario={comparison.scenario} chart={() => chartOf(field)} />
            </div>
          </section>
        )}
        <p class="quiet aside">{say.method}</p>
        {comparison.has({ rule: 'vaidya-garg' }) && <p class="quiet aside">{say.variant}</p>}
      </aside>
    </div>
  );
}
