import {
  ArrowRight,
  ChevronsRight,
  FastForward,
  Pause,
  Play,
  RotateCcw,
  Square,
  StepForward,
  Timer,
  Undo2,
} from 'lucide-preact';
import { words } from '../../src/wording/app.js';
import { SPEEDS } from '../match/core/reducer.js';
import { isFinishing, wayToEnd } from '../match/core/refitting.js';
import type { Match } from '../match/match.js';
import { isHeld } from '../match/modes/predicting.js';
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

/** Shown only while it has something to play, or to stop. */
function ToEndButton({ match }: { match: Match }) {
  const action = useReading(match, (state) => (isFinishing(state) ? 'stop' : wayToEnd(state)));
  return (
    action && (
      <span class="to-end">
        <Button
          label={words.toEnd[action]}
          icon={action === 'stop' ? Square : ChevronsRight}
          command="playToEnd"
          onClick={() => match.send({ type: 'playToEnd' })}
        />
      </span>
    )
  );
}

export function Transport({ match, isPlain }: { match: Match; isPlain: boolean }) {
  const { shown, send } = match;
  const isPlanning = match.phase.value === 'plan';
  const isRealTime = useReading(match, ({ modes }) => modes.includes('real-time'));
  const hasAnswered = useReading(match, isHeld);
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
      <ToEndButton match={match} />
      <Button
        label={isPlanning ? say.play : hasAnswered ? say.nextQuestion : say.skip}
        icon={isPlanning ? Play : hasAnswered ? ArrowRight : FastForward}
        command="confirm"
        isPrimary
        disabled={isOver}
        onClick={() => send({ type: 'advance' })}
      />
    </div>
  );
}
