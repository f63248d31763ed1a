import type { Move } from '../../../src/adversary/move.js';
import { shippedRecord, shippedSolution } from '../../../src/game/campaign/solutions.js';
import type { MatchSpec } from '../../match/spec.js';

/** Moves that earn three stars. */
export const solutionTo = ({ solution, level }: MatchSpec): Move[] =>
  solution ?? shippedSolution(level?.id)?.adversary.rounds ?? [];

export const bestKnownFor = (spec: MatchSpec): Move[] =>
  shippedRecord(spec.level?.id)?.adversary.rounds ?? solutionTo(spec);
