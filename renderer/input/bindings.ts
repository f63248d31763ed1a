import { words } from '../../src/wording/app.js';

export type BoundCommand = keyof typeof words.help.commands;

interface Binding {
  /** As `meantCode` gives them. Buttons and the help show the first. */
  codes: string[];
  /** A button of the standard gamepad, and its name. */
  button?: [index: number, name: string];
  repeats?: boolean;
}

export const BINDINGS: Record<
  keyof typeof words.help.groups,
  Partial<Record<BoundCommand, Binding>>
> = {
  lying: {
    hopRobots: { codes: ['KeyN'], button: [14, '◀'], repeats: true },
    hopRim: { codes: ['KeyF'], button: [15, '▶'], repeats: true },
    nextRobot: { codes: ['KeyE'], button: [5, 'RB'], repeats: true },
    previousRobot: { codes: ['KeyQ'], button: [4, 'LB'], repeats: true },
    toggleRobot: { codes: ['KeyX'], button: [0, 'A'] },
    toggleHuddle: { codes: ['KeyC'], button: [2, 'X'] },
    toggleAll: { codes: ['KeyV'] },
    sendOn: { codes: ['KeyJ'], button: [11, 'RS'], repeats: true },
    nextLiar: { codes: ['KeyL'], button: [6, 'LT'] },
    mirror: { codes: ['KeyM'], button: [12, '▲'] },
    team: { codes: ['KeyG'], button: [10, 'LS'] },
    repeat: { codes: ['KeyR'], button: [3, 'Y'] },
    suggest: { codes: ['KeyH'], button: [13, '▼'] },
  },
  rounds: {
    confirm: { codes: ['Enter', 'NumpadEnter'], button: [7, 'RT'] },
    playToEnd: { codes: ['KeyU'] },
    pause: { codes: ['Space'], button: [9, 'Start'] },
    step: { codes: ['Period'] },
    undo: { codes: ['KeyZ'], button: [1, 'B'], repeats: true },
    redo: { codes: ['KeyY'], repeats: true },
    restart: { codes: ['Backspace'] },
    slower: { codes: ['Minus', 'NumpadSubtract'] },
    faster: { codes: ['Equal', 'NumpadAdd'] },
    realTime: { codes: ['KeyT'] },
    wall: { codes: ['KeyO'] },
  },
  anywhere: {
    forward: { codes: ['PageDown'] },
    back: { codes: ['PageUp'] },
    hidePanels: { codes: ['KeyP'] },
    fullScreen: { codes: ['F11'] },
    help: { codes: ['F1'] },
  },
  sandbox: {
    add: { codes: ['KeyI', 'Insert'] },
    remove: { codes: ['Delete'] },
    corrupt: { codes: ['KeyK'] },
  },
};

export const ALL_BINDINGS = Object.values(BINDINGS).flatMap(
  // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- Object.entries forgets the keys' type
  (group) => Object.entries(group) as [BoundCommand, Binding][],
);

/** Held with Ctrl, or with ⌘ on a Mac. */
export const WITH_CONTROL: Partial<Record<string, keyof typeof words.help.withControl>> = {
  KeyO: 'open',
  KeyS: 'save',
  KeyE: 'export',
  KeyZ: 'undo',
  KeyY: 'redo',
};

/** What is printed on the key that `meantCode` calls `code`, or on a modifier such as `Alt`. */
export function keyName(code: string): string {
  const { usual, apple } = words.help.keyNames;
  const isApple = /Mac|iPhone|iPad/.test(navigator.platform);
  const names: Record<string, string> = isApple ? { ...usual, ...apple } : usual;
  return names[code] ?? code.replace(/^Key/, '');
}

export const keyFor = (command: BoundCommand): string =>
  keyName(ALL_BINDINGS.find(([name]) => name === command)![1].codes[0]);

const SIGNS: Record<string, string> = { '.': 'Period', '-': 'Minus', '+': 'Equal', '=': 'Equal' };

/**
 * The code that a US keyboard has for the same letter, digit or sign, so that a button's key is the
 * one with that label on any layout. Any other key goes by its position: a Cyrillic letter, or a
 * French digit without Shift.
 */
export function meantCode({ key, code }: Pick<KeyboardEvent, 'key' | 'code'>): string {
  if (/^[a-z]$/i.test(key)) return `Key${key.toUpperCase()}`;
  if (/^\d$/.test(key)) return `Digit${key}`;
  return Object.hasOwn(SIGNS, key) ? SIGNS[key] : code;
}
