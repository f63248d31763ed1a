import type { Assumption } from './scenario.js';

/** Something that the user gave cannot be used. The message names the cause and is shown as it is. */
export class InputError extends Error {
  override name = 'InputError';

  constructor(
    message: string,
    /** The assumption whose breaking would make the setting possible. */
    readonly assumption?: Assumption,
  ) {
    super(message);
  }
}

/** A user's own rule failed, at this place in its source if that is known. Both count from 1. */
export class RuleError extends InputError {
  constructor(
    message: string,
    readonly line?: number,
    readonly column?: number,
  ) {
    super(message);
  }
}

/** The result, or the `InputError` that says why there is none. Any other error is thrown on. */
export function attempt<Result>(work: () => Result): Result | InputError {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}
