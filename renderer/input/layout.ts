// What is printed on the keys, for controls that go by a key's position and not by its letter.
import { signal } from '@preact/signals';

declare global {
  interface Navigator {
    /** Only Chromium has it, and only on a secure page. */
    keyboard?: { getLayoutMap(): Promise<ReadonlyMap<string, string>> };
  }
}

const letters = signal<Record<string, string>>({});

/** The letter at a position such as `KeyW`. Until more is known, it is the US keyboard's. */
export const letterAt = (code: string): string => letters.value[code] ?? code.replace('Key', '');

/** Keyboards for other scripts also have the US letters printed on them, so those stay. */
function learn(code: string, typed: string): void {
  if (!code.startsWith('Key') || !/^[a-z',.;]$/i.test(typed)) return;
  const [letter, before] = [typed.toUpperCase(), letterAt(code)];
  if (letter === before) return;
  // Layouts mostly swap letters in pairs, so one key tells of another that is yet to be pressed.
  letters.value = { [`Key${letter}`]: before, ...letters.value, [code]: letter };
}

/** Asks the browser where it can tell, and otherwise learns from the keys that are pressed. */
export function learnLayout(): void {
  addEventListener('keydown', ({ code, key }) => learn(code ?? '', key));
  navigator.keyboard?.getLayoutMap().then(
    (layout) => layout.forEach((typed, code) => learn(code, typed)),
    // A course page that frames the app may forbid it.
    () => {},
  );
}
