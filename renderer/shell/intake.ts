// Listens for whatever is dropped on the window, pasted into it, or opened with the app.
import { signal } from '@preact/signals';
import type { MenuCommand } from '../../src/app/platform.js';
import { runCommand } from '../input/commands.js';
import { isTyping } from '../input/keyboard.js';
import { desktop, platform } from '../platform/index.js';
import { readFile } from '../platform/web.js';
import { modalCount } from '../state/display.js';
import { complain } from '../state/notices.js';
import { followLink, openFiles, openPasted } from '../work/opening.js';
import { route } from '../state/route.js';

export const isDropping = signal(false);

const takeLaunchFiles = () => void platform.takeLaunchFiles().then(openFiles, complain);

/** Undo and Redo go to the text that is being edited, if there is any. */
function answerMenu(command: MenuCommand): void {
  const focused = document.activeElement;
  if (command !== 'undo' && command !== 'redo') runCommand(command);
  else if (focused?.matches('[data-takes-typing]')) runCommand(`${command}Text`);
  else if (focused?.matches('input, textarea') && isTyping(focused)) document.execCommand(command);
  else if (modalCount.value === 0) runCommand(command);
}

export function listenForInput(): void {
  addEventListener('dragover', (event) => {
    event.preventDefault();
    isDropping.value = event.dataTransfer?.types.includes('Files') ?? false;
  });
  addEventListener(
    'dragleave',
    ({ relatedTarget }) => (isDropping.value &&= relatedTarget !== null),
  );
  addEventListener('drop', (event) => {
    event.preventDefault();
    isDropping.value = false;
    void Promise.all([...(event.dataTransfer?.files ?? [])].map(readFile)).then(openFiles);
  });
  addEventListener('paste', ({ target, clipboardData }) => {
    const text = clipboardData?.getData('text/plain');
    const takesPositions = route.value.screen === 'play' || route.value.screen === 'sandbox';
    if (text && takesPositions && !isTyping(target) && modalCount.value === 0) openPasted(text);
  });
  addEventListener('hashchange', followLink);
  desktop?.onMenu(answerMenu);
  desktop?.onLaunchFiles(takeLaunchFiles);
  takeLaunchFiles();
}
