import { between, limited, ORIGIN, type ScreenPoint } from '../../src/physics/screen-point.js';
import { modalCount } from '../state/display.js';
import { everyFrame } from '../state/frames.js';
import { ALL_BINDINGS, meantCode, WITH_CONTROL } from './bindings.js';
import { handlerFor, runCommand, type InputCommand } from './commands.js';
import { learnLayout } from './layout.js';

const [UP, DOWN, LEFT, RIGHT] = [
  { x: 0, y: -1 },
  { x: 0, y: 1 },
  { x: -1, y: 0 },
  { x: 1, y: 0 },
];
const STEERING: Record<string, ScreenPoint> = {
  ArrowUp: UP,
  KeyW: UP,
  ArrowDown: DOWN,
  KeyS: DOWN,
  ArrowLeft: LEFT,
  KeyA: LEFT,
  ArrowRight: RIGHT,
  KeyD: RIGHT,
};
const SIDEWAYS: Record<string, InputCommand> = { ArrowLeft: 'left', ArrowRight: 'right' };

/** In arena units, and arena units a second. */
export const DRIVE = { tap: 6, slowest: 120, fastest: 560, fineShare: 0.15 };
const SECONDS_TO_FULL_SPEED = 0.45;

export const isTyping = (target: EventTarget | null): boolean =>
  target instanceof Element &&
  target.matches(
    '[data-takes-typing], textarea, select, input:not([type=checkbox], [type=radio], [type=range])',
  );

/** Keys that the focused control has its own use for. */
function belongsToControl({ target, code }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  if (target.matches('input[type=range], input[type=radio]') && /^(?:Arrow|Home|End)/.test(code))
    return true;
  return target.matches('button, summary, a, input') && /^(?:Enter|NumpadEnter|Space)$/.test(code);
}

/** The way that these keys steer together. */
export const directionOf = (codes: Iterable<string>): ScreenPoint =>
  limited(
    [...codes]
      .map((code) => STEERING[code] ?? ORIGIN)
      .reduce((sum, { x, y }) => ({ x: sum.x + x, y: sum.y + y }), ORIGIN),
    1,
  );

/** While ⌘ is down, macOS does not say when another key comes up. */
export const hidesReleases = ({ metaKey }: KeyboardEvent): boolean => metaKey;

class HeldKeys {
  isFine = false;
  /** What each key meant, by its position: its letter can change before it is released. */
  private readonly codes = new Map<string, string>();
  private stopFrames?: () => void;

  press(event: KeyboardEvent): void {
    if (this.codes.has(event.code)) return;
    this.codes.set(event.code, meantCode(event));
    this.steer(STEERING[meantCode(event)], DRIVE.tap);
    if (this.codes.size > 1) return;
    let held = 0;
    this.stopFrames = everyFrame((seconds) => {
      held += seconds;
      const speed =
        DRIVE.slowest + (DRIVE.fastest - DRIVE.slowest) * Math.min(1, held / SECONDS_TO_FULL_SPEED);
      this.steer(directionOf(this.codes.values()), speed * seconds);
    });
  }

  release(code?: string): void {
    if (code) this.codes.delete(code);
    else this.codes.clear();
    if (this.codes.size === 0) this.stopFrames?.();
  }

  private steer(direction: ScreenPoint, length: number): void {
    handlerFor('steer')?.(
      between(ORIGIN, direction, length * (this.isFine ? DRIVE.fineShare : 1)),
      this.isFine,
    );
  }
}

function answer(event: KeyboardEvent, held: HeldKeys): boolean {
  const [{ key, shiftKey, repeat }, code] = [event, meantCode(event)];
  if (event.ctrlKey || event.metaKey) {
    const command = WITH_CONTROL[code];
    if (!command || (isTyping(event.target) && (command === 'undo' || command === 'redo')))
      return false;
    return runCommand(command === 'undo' && shiftKey ? 'redo' : command);
  }
  if (event.altKey || isTyping(event.target) || belongsToControl(event)) return false;
  if (key === '?') return runCommand('help');
  if (code === 'Escape' && document.fullscreenElement) runCommand('fullScreen');
  if (code === 'Escape') return runCommand('escape');
  if (SIDEWAYS[code] && runCommand(SIDEWAYS[code])) return true;
  if (STEERING[code] && handlerFor('steer')) {
    held.press(event);
    return true;
  }
  const digit = /^(?:Digit|Numpad)([1-9])$/.exec(code);
  if (digit) handlerFor('digit')?.(Number(digit[1]));
  const [command, binding] = ALL_BINDINGS.find(([, { codes }]) => codes.includes(code)) ?? [];
  return command !== undefined && ((repeat && !binding?.repeats) || runCommand(command, shiftKey));
}

/** Alt turns snapping off during a drag. Its release must then not move the keyboard to the menu bar. */
function keepAltForDrags(): void {
  let hasDragged = false;
  addEventListener('keydown', ({ key, repeat }) => (hasDragged &&= key !== 'Alt' || repeat));
  addEventListener('pointermove', ({ buttons }) => (hasDragged ||= buttons > 0));
  addEventListener('keyup', (event) => event.key === 'Alt' && hasDragged && event.preventDefault());
}

export function listenToKeyboard(): void {
  keepAltForDrags();
  learnLayout();
  const held = new HeldKeys();
  addEventListener('keydown', (event) => {
    held.isFine = event.shiftKey;
    if (hidesReleases(event)) held.release();
    if (modalCount.value === 0 && answer(event, held)) event.preventDefault();
  });
  addEventListener('keyup', (event) => {
    held.isFine = event.shiftKey;
    held.release(event.code);
  });
  addEventListener('blur', () => held.release());
  // After a click, Enter and the arrows should play on, and not work the clicked control again.
  addEventListener('click', ({ detail }) => {
    const focused = document.activeElement;
    const isPlainControl =
      focused instanceof HTMLElement &&
      focused.matches('button, summary, input') &&
      !isTyping(focused);
    if (detail > 0 && isPlainControl && !focused.closest('dialog')) focused.blur();
  });
}
