// The figures around a wave's arena.
import { Heart, TriangleAlert } from 'lucide-preact';
import { useMemo } from 'preact/hooks';
import { range } from '../../../src/basics/lists.js';
import { LIVES, roundScore, standingAfter } from '../../../src/frozen/starts/arcade.js';
import { whyMet } from '../../../src/game/levels/setback.js';
import { RIM } from '../../../src/physics/screen-point.js';
import { words } from '../../../src/wording/app.js';
import { formatCount } from '../../../src/wording/numbers.js';
import { isThinking } from '../../match/core/readings.js';
import { historyOf } from '../../match/core/state.js';
import type { Match } from '../../match/match.js';
import { REACH } from '../../scene/backdrop.js';
import { useReading } from '../../widgets/use-reading.js';
import type { OpenRun } from '../../work/arcade-run.js';

const say = words.arcade;
const LAST_SECONDS = 2;

export interface WaveProps {
  run: OpenRun;
  match: Match;
}

export function Standing({ run, match }: WaveProps) {
  const [wave, shown, level] = [run.waves.length + 1, match.shown.value, match.spec.level!];
  const { score, lives } = useMemo(
    () => standingAfter(run.standing, level, wave, historyOf(match.state)),
    [shown],
  );
  return (
    <div class="standing">
      <strong data-testid="points">{formatCount(score)}</strong>
      <span class="lives" role="img" aria-label={say.lives(lives)}>
        {range(LIVES).map((life) => (
          <Heart key={life} class={life < lives ? 'left' : ''} />
        ))}
      </span>
      <div>
        <h2 data-testid="wave">{say.wave(wave)}</h2>
        <span>
          {words.clock.round(shown + (match.isOver.value ? 0 : 1), level.scenario.maxRounds)}
        </span>
      </div>
    </div>
  );
}

/** A ring that closes around the arena, where it is seen without looking away from the ship. */
export function Countdown({ match }: { match: Match }) {
  const isBusy = useReading(match, isThinking);
  const phase = match.isOver.value ? 'over' : match.phase.value;
  const isRunning = phase === 'plan' && match.speed.value > 0;
  const share = isRunning ? match.progress.value : 0;
  const left = match.spec.level!.seconds! * (1 - share);
  const ring = { r: (RIM + REACH) / 2, pathLength: 1, transform: 'rotate(-90)' };
  return (
    <svg
      class={`countdown ${left < LAST_SECONDS ? 'late' : ''}`}
      viewBox={`${-REACH} ${-REACH} ${2 * REACH} ${2 * REACH}`}
      role="timer"
      aria-label={isRunning ? words.clock.seconds(left) : say.clockWaits}
      aria-busy={isBusy}
      data-testid="clock"
      data-phase={phase}
      data-round={match.shown.value}
    >
      {match.speed.value > 0 && <circle class="track" {...ring} />}
      {isRunning && <circle {...ring} stroke-dasharray={`${share} 1`} />}
    </svg>
  );
}

/** What a claim would earn now, or why it would lose a life. */
export function Worth({ run, match }: WaveProps) {
  const outlook = match.outlook.value;
  if (!outlook || match.isOver.value) return null;
  const cause = whyMet(outlook);
  const history = [...historyOf(match.state), outlook];
  return (
    <div class="worth" data-testid="claim" data-splits={!cause}>
      {cause ? (
        <p class="caution">
          <TriangleAlert aria-hidden="true" />
          {say.warnings[cause]}
        </p>
      ) : (
        <>
          <span class="quiet">{say.worth}</span>
          <strong>
            {say.points(roundScore(match.spec.level!, run.waves.length + 1, history).points)}
          </strong>
        </>
      )}
    </div>
  );
}

export function Headline({ run, match }: WaveProps) {
  if (match.isOver.value)
    return <p class="headline">{whyMet(match.current.value) ? say.met : say.survived}</p>;
  return match.shown.value === 0 && !run.teaches ? (
    <p class="headline passing">{say.wave(run.waves.length + 1)}</p>
  ) : null;
}
