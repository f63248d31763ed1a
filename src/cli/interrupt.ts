// Stopping work that never yields. `vm` is here only because it can end a call from outside.
import { Script, type RunningScriptOptions } from 'node:vm';
import { codeOf } from '../node/files.js';

const caller = new Script('(globalThis[Symbol.for("ballmidpoint.work")])()');
const STOPS = ['ERR_SCRIPT_EXECUTION_INTERRUPTED', 'ERR_SCRIPT_EXECUTION_TIMEOUT'];

function stoppable<T>(work: () => T, options: RunningScriptOptions): T | undefined {
  Object.assign(globalThis, { [Symbol.for('ballmidpoint.work')]: work });
  try {
    return caller.runInThisContext(options);
  } catch (error) {
    if (STOPS.includes(codeOf(error))) return undefined;
    throw error;
  }
}

export const untilInterrupted = (work: () => void): void =>
  stoppable(work, { breakOnSigint: true });

/** Undefined if the time runs out. */
export const withinSeconds = <T>(seconds: number, work: () => T): T | undefined =>
  stoppable(work, { timeout: Math.min(2 ** 31 - 1, Math.ceil(1000 * seconds)) });
