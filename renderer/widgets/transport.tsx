import { FastForward, Pause, Play, RotateCcw, StepForward, Timer, Undo2 } from 'lucide-preact';
import { words } from '../../src/wording/app.js';
import { SPEEDS } from '../match/core/reducer.js';
import type { Match } from '../match/match.js';
import { Button } from './controls.js';
import { useReading } from './use-reading.js';

const say = words.transport;

export function Scrubber({
  shown,
  last,
  onScrub,
}: {
  shown: number;
  last: number;
  onScrub: (round: number) => void;
}) {
  return (
    <label class="scrubber">
      <input
        type="range"
        aria-label={say.timeline}
        min={0}
        max={last}
        value={shown}
        disabled={last === 0}
        onInput={({ currentTarget }) => onScrub(currentTarget.valueAsNumber)}
      />
      <span>{say.position(shown, last)}</span>
    </label>
  );
}

export function Transport({ match, isPlain }: { match: Match; isPlain: boolean }) {
  const { shown, send } = match;
  const isPlanning = match.phase.value === 'plan';
  const isRealTime = useReading(match, ({ modes }) => modes.includes('real-time'));
  const [isPaused, speed, isOver] = [match.isPaused.value, match.speed.value, match.isOver.value];
  return (
    <div class="transport" role="group" aria-label={say.name}>
      <Button
        label={say.restart}
        icon={RotateCcw}
        iconOnly={!isPlain}
        command="restart"
        onClick={() => send({ type: 'restart' })}
      />
      <Button
        label={say.undo}
        icon={Undo2}
        iconOnly={!isPlain}
        command="undo"
        disabled={shown.value === 0 && isPlanning}
        onClick={() => send({ type: 'undo' })}
      />
      {(!isPlain || isRealTime || isPaused) && (
        <Button
          label={isPaused ? say.resume : say.pause}
          icon={isPaused ? Play : Pause}
          iconOnly
          command="pause"
          isOn={isPaused}
          onClick={() => send({ type: 'togglePause' })}
        />
      )}
      {!isPlain && (
        <>
          <Button
            label={say.step}
            icon={StepForward}
            iconOnly
            command="step"
            disabled={isOver}
            onClick={() => send({ type: 'step' })}
          />
          <button
            type="button"
            class="button speed"
            title={say.changeSpeed}
            aria-label={`${say.changeSpeed} ${say.speed(speed)}`}
            onClick={() =>
              send({ type: 'speed', to: speed === SPEEDS.at(-1) ? SPEEDS[0] : 'faster' })
            }
          >
            {say.speed(speed)}
          </button>
          {match.mode.value.hasPlayer && !match.spec.level && (
            <Button
              label={say.realTime}
              icon={Timer}
              iconOnly
              command="realTime"
              isOn={isRealTime}
              onClick={() => send({ type: 'toggleRealTime' })}
            />
          )}
          <Scrubber
            shown={shown.value}
            last={match.lastRound.value}
            onScrub={(round) => send({ type: 'scrub', round })}
          />
        </>
      )}
      <Button
        label={isPlanning ? say.play : say.skip}
        icon={isPlanning ? Play : FastForward}
        command="confirm"
        isPrimary
        disabled={isOver}
        onClick={() => send({ type: 'advance' })}
      />
    </div>
  );
}
