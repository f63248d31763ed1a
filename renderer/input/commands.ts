// Keys, gamepad and menu all become commands, which the screen on show may answer.
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { MenuCommand } from '../../src/app/platform.js';
import type { ScreenPoint } from '../../src/physics/screen-point.js';
import type { BoundCommand } from './bindings.js';

export type InputCommand =
  BoundCommand | MenuCommand | 'escape' | 'left' | 'right' | 'undoText' | 'redoText';

export type CommandHandlers = { [Name in InputCommand]?: (withShift: boolean) => void };

export type Handlers = CommandHandlers & {
  digit?: (digit: number) => void;
  /** Moves something by so many arena units. `isFine` asks for no snapping. */
  steer?: (by: ScreenPoint, isFine: boolean) => void;
};

const listeners: { current: Handlers }[] = [];

/** Answers commands for as long as the component is mounted. */
export function useCommands(handlers: Handlers): void {
  const latest = useRef(handlers);
  latest.current = handlers;
  useLayoutEffect(() => {
    listeners.push(latest);
    return () => void listeners.splice(listeners.indexOf(latest), 1);
  }, []);
}

export const handlerFor = <Name extends keyof Handlers>(name: Name): Handlers[Name] =>
  listeners.findLast(({ current }) => current[name])?.current[name];

/** Returns whether anything answered. */
export function runCommand(command: InputCommand, withShift = false): boolean {
  const handler = handlerFor(command);
  handler?.(withShift);
  return handler !== undefined;
}

const DEAF_MILLISECONDS = 700;

/** For a result: a press that was meant for the round before must not dismiss it unseen. */
export function useLateConfirm(confirm: () => void): void {
  const shownAt = useRef(performance.now());
  useCommands({
    confirm: () => performance.now() - shownAt.current > DEAF_MILLISECONDS && confirm(),
  });
}
