import { expect, test } from 'vitest';
import { meantCode } from '../../renderer/input/bindings.js';

test.each([
  ['French', '.', 'Comma', 'Period'],
  ['French', '-', 'Digit6', 'Minus'],
  ['French', '6', 'Digit6', 'Digit6'],
  ['French', 'é', 'Digit2', 'Digit2'],
  ['German', '-', 'Slash', 'Minus'],
  ['German', '+', 'BracketRight', 'Equal'],
  ['Dvorak', '.', 'KeyE', 'Period'],
  ['Russian', '.', 'Slash', 'Period'],
  ['US', '3', 'Numpad3', 'Digit3'],
])('on a %s keyboard, %s at %s means %s', (_layout, key, code, meant) => {
  expect(meantCode({ key, code })).toBe(meant);
});
