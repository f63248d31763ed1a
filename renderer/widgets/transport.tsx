import { FastForward, Pause, Play, RotateCcw, StepForward, Timer, Undo2 } from 'lucide-preact';
import { words } from '../../src/wording/app.js';
import { runCommand } from '../input/commands.js';
import type { Match } from '../match/match.js';
import { SPEEDS } from '../match/round-clock.js';
import { Button } from './controls.js';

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

export function Transport({ match }: { match: Match }) {
  const { clock, shown, timeline, isPlanning } = match;
  const [isPaused, speed, isOver] = [clock.isPaused.value, clock.speed.value, match.isOver.value];
  return (
    <div class="transport" role="group" aria-label={say.name}>
      <Button
        label={say.restart}
        icon={RotateCcw}
        iconOnly
        command="restart"
        onClick={() => runCommand('restart')}
      />
      <Button
        label={say.undo}
        icon={Undo2}
        iconOnly
        command="undo"
        disabled={shown.value === 0 && isPlanning}
        onClick={() => runCommand('undo')}
      />
      <Button
        label={isPaused ? say.resume : say.pause}
        icon={isPaused ? Play : Pause}
        iconOnly
        command="pause"
        isOn={isPaused}
        onClick={() => clock.pause(!isPaused)}
      />
      <Button
        label={say.step}
        icon={StepForward}
        iconOnly
        command="step"
        disabled={isOver}
        onClick={() => runCommand('step')}
      />
      <button
        type="button"
        class="button speed"
        title={say.changeSpeed}
        aria-label={`${say.changeSpeed} ${say.speed(speed)}`}
        onClick={() => (clock.speed.value = SPEEDS[(SPEEDS.indexOf(speed) + 1) % SPEEDS.length])}
      >
        {say.speed(speed)}
      </button>
      {match.isDriven && !match.spec.level && (
        <Button
          label={say.realTime}
          icon={Timer}
          iconOnly
          command="realTime"
          isOn={match.isRealTime.value}
          onClick={() => match.toggleRealTime()}
        />
      )}
      <Scrubber
        shown={shown.value}
        last={timeline.lastRound}
        onScrub={(round) => match.whenFree(() => match.scrubTo(round))}
      />
      <Button
        label={isPlanning ? say.play : say.skip}
        icon={isPlanning ? Play : FastForward}
        command="confirm"
        isPrimary
        disabled={isOver}
        onClick={() => runCommand('confirm')}
      />
    </div>
  );
}
