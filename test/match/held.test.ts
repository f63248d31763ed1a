import { expect, test } from 'vitest';
import { withHeld } from '../../renderer/work/held.js';

test.each([
  ['left it alone', ['a', 'b', 'c'], ['a', 'b', 'c'], 1],
  ['deleted the one before it', ['b', 'c'], ['b', 'c'], 0],
  ['changed it', ['a', 'B', 'c'], ['a', 'B', 'c', 'b'], 3],
  ['deleted everything', [], ['b'], 0],
  ['made a twin of it', ['b', 'b'], ['b', 'b'], 1],
])('a tab finds its entry after another tab has %s', (_, saved, list, place) => {
  expect(withHeld(saved, { place: 1, value: 'b' })).toEqual({ list, place });
});
