// What the player is holding, so that prompts can name the right gesture.
import { effect, signal, type ReadonlySignal } from '@preact/signals';
import { isTyping } from './keyboard.js';

export type Device = 'touch' | 'mouse' | 'keys' | 'gamepad';

const startsWithTouch = matchMedia('(pointer: coarse)').matches;
const lastUsed = signal<Device>(startsWithTouch ? 'touch' : 'mouse');
const keyboardIsKnown = signal(!startsWithTouch);

/** The kind of input that was used last. */
export const device: ReadonlySignal<Device> = lastUsed;

/** On a touch device this is false until a real key is pressed. */
export const hasKeyboard: ReadonlySignal<boolean> = keyboardIsKnown;

/** A pad sends no events, so the code that polls it reports its use. */
export function noteGamepad(): void {
  lastUsed.value = 'gamepad';
}

function notePointer({ pointerType }: PointerEvent): void {
  lastUsed.value = pointerType === 'mouse' ? 'mouse' : 'touch';
}

function noteKey({ key, target }: KeyboardEvent): void {
  // A phone's own keyboard types into fields, and a modifier is often held during a drag.
  if (isTyping(target) || /^(?:Shift|Alt|Control|Meta|Unidentified|AudioVolume.*)$/.test(key))
    return;
  lastUsed.value = 'keys';
  keyboardIsKnown.value = true;
}

// The style sheet hides every key cap by this.
effect(() => void (document.documentElement.dataset.keyboard = String(keyboardIsKnown.value)));
addEventListener('pointerdown', notePointer, { capture: true });
addEventListener('keydown', noteKey, { capture: true });
