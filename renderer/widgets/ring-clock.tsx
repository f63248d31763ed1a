import { words } from '../../src/wording/app.js';
import type { Match } from '../match/match.js';
import { PHASES } from '../match/round-clock.js';

/** Of the ring's 100 units, each phase has a quarter less a gap. */
const ARC = 22.5;

export function RingClock({ match }: { match: Match }) {
  const { phase, progress, isPaused, duration } = match.clock;
  const isOver = match.isOver.value;
  const current = isOver ? PHASES.length : PHASES.indexOf(phase.value);
  const share = duration.value === Infinity ? 1 : progress.value;
  const round = match.shown.value + (isOver ? 0 : 1);
  const isCountingDown =
    match.isDriven &&
    !match.isAutoplaying.value &&
    duration.value < Infinity &&
    (match.isPlanning || (match.isShoving && phase.value === 'move'));
  const status = [
    isOver ? words.clock.over : words.phases[phase.value],
    match.outlook.value?.round.kind === 'estimate' && words.clock.estimate,
    isPaused.value && !isOver && words.clock.paused,
  ];
  return (
    <div
      class="ring-clock"
      data-testid="clock"
      data-phase={isOver ? 'over' : phase.value}
      data-round={match.shown.value}
    >
      <svg viewBox="-30 -30 60 60" aria-hidden="true">
        {PHASES.map((name, index) => {
          const arc = (length: number) => ({
            r: 25,
            pathLength: 100,
            'stroke-dasharray': `${length} 100`,
            transform: `rotate(${index * 90 - 85.5})`,
          });
          return (
            <g key={name}>
              <circle class="track" {...arc(ARC)} />
              {index <= current && (
                <circle
                  class={index === current ? 'now' : 'done'}
                  {...arc(index === current ? ARC * share : ARC)}
                />
              )}
            </g>
          );
        })}
        <text y="5">
          {isCountingDown ? words.clock.seconds(duration.value * (1 - progress.value)) : round}
        </text>
      </svg>
      <div>
        <strong>{words.clock.round(round, match.spec.level?.scenario.maxRounds)}</strong>
        <span>{status.filter(Boolean).join(' · ')}</span>
        {match.isThinking && <progress aria-label={words.working} />}
      </div>
    </div>
  );
}
