import { effect, useSignal, type ReadonlySignal } from '@preact/signals';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import { range } from '../../src/basics/lists.js';
import { words } from '../../src/wording/app.js';
import { durationOf } from '../match/core/needs.js';
import { isThinking, outlookOf } from '../match/core/readings.js';
import { PHASES } from '../match/core/state.js';
import type { Match } from '../match/match.js';
import { modeOf } from '../match/modes/index.js';
import { useReading } from './use-reading.js';

/** Of the ring's 100 units, so many lie between two parts. */
const GAP = 2.5;

interface DialProps {
  parts: number;
  current: number;
  /** How much of the current part is filled. */
  share: number;
  isRacing?: boolean;
}

function Dial({ parts, current, share, isRacing }: DialProps) {
  const gap = parts > 1 ? GAP : 0;
  const arc = (part: number, filled: number) => ({
    r: 25,
    pathLength: 100,
    'stroke-dasharray': `${filled * (100 / parts - gap)} 100`,
    transform: `rotate(${(360 * part) / parts + 1.8 * gap - 90})`,
  });
  return (
    <>
      {range(parts).map((part) => (
        <circle key={part} class={part < current ? 'done' : 'track'} {...arc(part, 1)} />
      ))}
      {current < parts && (
        <circle class={isRacing ? 'now racing' : 'now'} {...arc(current, share)} />
      )}
    </>
  );
}

const PATIENCE_MILLISECONDS = 300;

/** It waits before it shows, because during a drag the engine is busy and idle again on every frame. */
function Working({ isBusy }: { isBusy: ReadonlySignal<boolean> }) {
  const isSlow = useSignal(false);
  useLayoutEffect(
    () =>
      effect(() => {
        if (!isBusy.value) return void (isSlow.value = false);
        const timer = setTimeout(() => (isSlow.value = true), PATIENCE_MILLISECONDS);
        return () => clearTimeout(timer);
      }),
    [isBusy],
  );
  return isSlow.value ? <progress aria-label={words.working} /> : null;
}

/** The dial has a part for each phase of a round or, on a level's plain board, for each round. */
export function RingClock({ match, isPlain }: { match: Match; isPlain?: boolean }) {
  const { phase, progress, isPaused, shown } = match;
  const { duration, isRacing, isEstimate } = useReading(match, (state) => ({
    duration: durationOf(state),
    isRacing: modeOf(state).isRacing(state),
    isEstimate: outlookOf(state)?.kind === 'estimate',
  }));
  const [isOver, rounds] = [match.isOver.value, match.spec.level?.scenario.maxRounds];
  const isBusy = useMemo(() => match.read(isThinking), [match]);
  const countsRounds = isPlain && rounds !== undefined;
  const share = () => (duration === Infinity ? 1 : progress.value);
  const dial: DialProps = isRacing
    ? { parts: 1, current: 0, share: share(), isRacing }
    : countsRounds
      ? { parts: rounds, current: shown.value, share: isOver ? 0 : 1 }
      : {
          parts: PHASES.length,
          current: isOver ? PHASES.length : PHASES.indexOf(phase.value),
          share: share(),
        };
  const round = shown.value + (isOver ? 0 : 1);
  const zoom = match.run.value.rounds[0].radius / match.current.value.radius;
  const status = [
    isOver ? words.clock.over : !countsRounds && words.phases[phase.value],
    isEstimate && words.clock.estimate,
    isPaused.value && !isOver && words.clock.paused,
  ];
  return (
    <div
      class="ring-clock"
      data-testid="clock"
      data-phase={isOver ? 'over' : phase.value}
      data-round={shown.value}
      aria-busy={isBusy}
    >
      <svg
        viewBox="-30 -30 60 60"
        aria-hidden="true"
        class={dial.parts === 1 && !isRacing ? 'idle' : ''}
      >
        <Dial {...dial} />
        <text y="5">{isRacing ? words.clock.seconds(duration * (1 - progress.value)) : round}</text>
      </svg>
      <div>
        <strong>{words.clock.round(round, rounds)}</strong>
        <span>{status.filter(Boolean).join(' · ')}</span>
        {!isOver && zoom > 1.05 && <small class="quiet">{words.clock.zoom(zoom)}</small>}
        <Working isBusy={isBusy} />
      </div>
    </div>
  );
}
