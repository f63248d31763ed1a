import { between, gapBetween, ORIGIN } from '../../src/physics/screen-point.js';
import { words } from '../../src/wording/app.js';
import { modalCount } from '../state/display.js';
import { everyFrame } from '../state/frames.js';
import { notify } from '../state/notices.js';
import { ALL_BINDINGS } from './bindings.js';
import { handlerFor, runCommand } from './commands.js';
import { noteGamepad } from './device.js';
import { DRIVE } from './keyboard.js';

export const DEAD_ZONE = 0.2;
const BUTTON = { accept: 0, back: 1, menu: 8, up: 12, down: 13, left: 14, right: 15 };

/** On any other, such as a wheel or a throttle, an axis may rest at one end. */
export function standardPads(): Gamepad[] {
  try {
    return navigator.getGamepads().flatMap((pad) => (pad && pad.mapping !== '' ? pad : []));
  } catch {
    // Plain http has no pads, and a course page that frames the app may forbid them.
    return [];
  }
}

/** Outside a match, the pad walks through the buttons as Tab would. */
function navigate(button: number): void {
  const dialog = document.querySelector<HTMLDialogElement>('dialog[open]');
  const controls = [
    ...(dialog ?? document).querySelectorAll<HTMLElement>(
      'button:enabled, input[type=checkbox]:enabled',
    ),
  ];
  const here = controls.findIndex((control) => control === document.activeElement);
  if (button === BUTTON.accept) controls[here]?.click();
  else if (button === BUTTON.back) dialog?.close();
  else if (button === BUTTON.down || button === BUTTON.right)
    controls[(here + 1) % controls.length]?.focus();
  else if (button === BUTTON.up || button === BUTTON.left)
    controls.at(Math.max(here, 0) - 1)?.focus();
}

export function listenToGamepads(): void {
  let wasDown = new Set<number>();
  /** The menu button switches the pad between the arena and the buttons around it. */
  let isInMenus = false;
  let stopFrames: (() => void) | undefined;

  const poll = (seconds: number) => {
    const pads = standardPads();
    const steer =
      modalCount.value === 0 && !isInMenus && handlerFor('toggleRobot')
        ? handlerFor('steer')
        : undefined;
    for (const {
      axes: [x = 0, y = 0],
    } of pads) {
      const tilt = gapBetween({ x, y }, ORIGIN);
      if (tilt > DEAD_ZONE)
        steer?.(between(ORIGIN, { x, y }, DRIVE.fastest * Math.min(1, tilt) * seconds), false);
    }
    const down = new Set(
      pads.flatMap(({ buttons }) =>
        buttons.flatMap(({ pressed }, index) => (pressed ? [index] : [])),
      ),
    );
    if (down.size > 0 || pads.some(({ axes }) => axes.some((axis) => Math.abs(axis) > DEAD_ZONE)))
      noteGamepad();
    for (const button of down) {
      if (wasDown.has(button)) continue;
      const bound = ALL_BINDINGS.find(([, binding]) => binding.button?.[0] === button);
      if (button === BUTTON.menu) isInMenus = !isInMenus;
      else if (steer && bound) runCommand(bound[0]);
      else {
        navigate(button);
        isInMenus &&= button !== BUTTON.accept;
      }
    }
    wasDown = down;
  };

  // A pad has to be polled, so that is done only while there is one.
  const update = () => {
    stopFrames?.();
    stopFrames = standardPads().length > 0 ? everyFrame(poll) : undefined;
  };
  addEventListener('gamepadconnected', ({ gamepad }) => {
    if (gamepad?.mapping === '') notify(words.notices.unknownPad(gamepad.id));
    update();
  });
  addEventListener('gamepaddisconnected', update);
}
