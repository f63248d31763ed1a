import { signal } from '@preact/signals';
import { words } from '../../src/wording/app.js';

export interface Notice {
  text: string;
  /** A problem stays until it is dismissed. */
  isProblem: boolean;
}

export const MOST_NOTICES = 4;
const NOTE_SECONDS = 8;

export const notices = signal<Notice[]>([]);
/** What the live region last said. */
export const announcement = signal('');

export function dismiss({ text }: Pick<Notice, 'text'>): void {
  notices.value = notices.peek().filter((other) => other.text !== text);
}

/** Where there are too many, the oldest note makes room. A problem is never dropped: it waits its turn. */
export function notify(text: string, isProblem = false): void {
  const notice = { text, isProblem };
  const others = notices.peek().filter((other) => other.text !== text);
  const surplus = others.length >= MOST_NOTICES && others.find((other) => !other.isProblem);
  notices.value = [...others.filter((other) => other !== surplus), notice];
  if (isProblem) return;
  const expire = () => notices.peek().includes(notice) && dismiss(notice);
  setTimeout(expire, NOTE_SECONDS * 1000 + 40 * text.length);
}

/** Electron puts its own preamble before an error from the main process. */
export const messageOf = (error: unknown): string =>
  (error instanceof Error ? error.message : String(error)).replace(
    /^Error invoking remote method '.*?': (?:\w*Error: )?/,
    '',
  );

export const complain = (error: unknown): void => notify(messageOf(error), true);

const QUIET_MILLISECONDS = 1000;
let lastFailure = -Infinity;

/** A worker's error loses its class on the way to the page, but keeps its name. */
export const isInputError = (error: unknown): boolean =>
  error instanceof Error && error.name === 'InputError';

/** For an error that nothing caught. Showing it may fail too, so one that follows at once is not shown. */
export function reportFailure(cause: unknown): void {
  const isEcho = performance.now() - lastFailure < QUIET_MILLISECONDS;
  lastFailure = performance.now();
  try {
    const text = words.notices.failure(messageOf(cause));
    if (!isEcho && !notices.peek().some((notice) => notice.text === text)) notify(text, true);
  } catch {
    // The browser's console has the first error.
  }
}
