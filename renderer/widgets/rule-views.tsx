import type { Sample } from '../../src/lab/samples.js';
import { words } from '../../src/wording/app.js';
import { ruleWords } from '../../src/wording/rules.js';
import type { DuelProgress } from '../engine/rule-service.js';
import { attackDrawing, sampleDrawing } from '../scene/rule-drawings.js';
import { SvgDrawing } from '../scene/svg.js';
import { palette } from '../state/display.js';

/** The segment and the point only catch faults, so they are shown only when the rule misses them. */
export function Samples({ samples }: { samples: Sample[] }) {
  const missed = samples.filter(({ area, isInside }) => area.length < 3 && !isInside);
  const shown = [
    ...samples.filter(({ area }) => area.length >= 3).slice(0, 4 - missed.length),
    ...missed,
  ];
  return (
    <div class="samples" role="group" aria-label={words.samples.title}>
      {shown.map((sample) => (
        <figure key={sample.name} data-sample={sample.name}>
          <SvgDrawing drawing={sampleDrawing(sample)} palette={palette.value} />
          <figcaption>
            {words.samples.names[sample.name]}
            {!sample.isInside ? (
              <small class="fell">{words.samples.outside}</small>
            ) : (
              <small>{words.samples.exposure(sample.exposure)}</small>
            )}
          </figcaption>
        </figure>
      ))}
    </div>
  );
}

interface Props {
  progress: DuelProgress;
  isRunning: boolean;
  format: (ratio: number) => string;
}

/** The attack that is being tried, and in the end the worst. */
export function AttackView({ progress, isRunning, format }: Props) {
  const finding = isRunning ? progress.latest : progress.worstRound;
  const { before, after, ratio, replay } = finding;
  const name = ruleWords.attack(finding);
  const title = isRunning ? words.duel.trying(progress.tried, name) : words.duel.worstRound(name);
  return (
    <figure class="attack" data-testid="attack">
      <SvgDrawing drawing={attackDrawing(before, after, title)} palette={palette.value} />
      <figcaption>
        <strong>{title}</strong>
        <small>{words.duel.caption(replay.robots.length, replay.byzantine, format(ratio))}</small>
      </figcaption>
    </figure>
  );
}
