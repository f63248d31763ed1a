import { words } from '../../src/wording/app.js';
import { isThinking } from '../match/core/readings.js';
import { durationOf } from '../match/core/needs.js';
import { PHASES } from '../match/core/state.js';
import type { Match } from '../match/match.js';
import { modeOf } from '../match/modes/index.js';
import { useReading } from './use-reading.js';

/** Of the ring's 100 units, each phase has a quarter less a gap. */
const ARC = 22.5;

export function RingClock({ match }: { match: Match }) {
  const { phase, progress, isPaused } = match;
  const { duration, isRacing, isWorking } = useReading(match, (state) => ({
    duration: durationOf(state),
    isRacing: modeOf(state).isRacing(state),
    isWorking: isThinking(state),
  }));
  const isOver = match.isOver.value;
  const current = isOver ? PHASES.length : PHASES.indexOf(phase.value);
  const share = duration === Infinity ? 1 : progress.value;
  const round = match.shown.value + (isOver ? 0 : 1);
  const zoom = match.run.value.rounds[0].radius / match.current.value.radius;
  const status = [
    isOver ? words.clock.over : words.phases[phase.value],
    match.outlook.value?.kind === 'estimate' && words.clock.estimate,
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
        {isRacing && (
          <g>
            <circle class="track" r={25} />
            <circle
              class="now racing"
              r={25}
              pathLength={100}
              stroke-dasharray={`${100 * share} 100`}
              transform="rotate(-90)"
            />
          </g>
        )}
        {!isRacing &&
          PHASES.map((name, index) => {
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
        <text y="5">{isRacing ? words.clock.seconds(duration * (1 - progress.value)) : round}</text>
      </svg>
      <div>
        <strong>{words.clock.round(round, match.spec.level?.scenario.maxRounds)}</strong>
        <span>{status.filter(Boolean).join(' · ')}</span>
        {!isOver && zoom > 1.05 && <small class="quiet">{words.clock.zoom(zoom)}</small>}
        {isWorking && <progress aria-label={words.working} />}
      </div>
    </div>
  );
}
