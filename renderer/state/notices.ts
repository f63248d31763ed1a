import { signal } from '@preact/signals';
import { words } from '../../src/wording/app.js';

export interface Notice {
  text: string;
  /** A problem stays until it is dismissed. */
  isProblem: boolean;
}

const MOST_NOTICES = 4;
const NOTE_SECONDS = 8;

export const notices = signal<Notice[]>([]);
/** What the live region last said. */
export const announcement = signal('');

export function dismiss(notice: Notice): void {
  notices.value = notices.peek().filter((other) => other !== notice);
}

export function notify(text: string, isProblem = false): void {
  const notice = { text, isProblem };
  notices.value = [...notices.peek().filter((other) => other.text !== text), notice].slice(
    -MOST_NOTICES,
  );
  if (!isProblem) setTimeout(() => dismiss(notice), NOTE_SECONDS * 1000 + 40 * text.length);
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
