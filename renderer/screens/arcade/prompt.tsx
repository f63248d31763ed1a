import type { TutorialStep } from '../../../src/game/arcade/tutorial.js';
import { words } from '../../../src/wording/app.js';
import { keyFor } from '../../input/bindings.js';
import { device } from '../../input/device.js';
import { letterAt } from '../../input/layout.js';
import { Button, Facts } from '../../widgets/controls.js';

const say = words.arcade;

/** How to fly, aim and claim with what the player is holding. */
function gestures() {
  const keys = {
    fly: ['KeyW', 'KeyA', 'KeyS', 'KeyD'].map(letterAt).join('\u00a0'),
    left: letterAt('KeyQ'),
    right: letterAt('KeyE'),
    claim: keyFor('confirm'),
  };
  return say.gestures(keys)[device.value];
}

/** The liar's remark, and the one thing to do next. */
export function TutorialPrompt({ step }: { step: TutorialStep }) {
  const { voice, task } = say.tutorial[step];
  return (
    <div class="remark" key={step}>
      <q>{voice}</q>
      <p>{task(gestures())}</p>
    </div>
  );
}

export function PausePrompt({ onGiveUp }: { onGiveUp: () => void }) {
  const how = gestures();
  return (
    <div class="remark paused">
      <div class="pause-title">
        <strong>{words.clock.paused}</strong>
        <Button label={say.giveUp} onClick={onGiveUp} />
      </div>
      {/* The touch controls have their names on them. */}
      {device.value !== 'touch' && (
        <Facts
          rows={[
            [say.sticks.fly, how.fly],
            [say.sticks.aim, how.aim],
            [say.claim, how.claim],
          ]}
        />
      )}
    </div>
  );
}
