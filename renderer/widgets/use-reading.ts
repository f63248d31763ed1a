import { useMemo } from 'preact/hooks';
import type { MatchState } from '../match/core/state.js';
import type { Match } from '../match/match.js';

/** A reading of the match, which redraws the component only when it changes. */
export const useReading = <T>(match: Match, reading: (state: MatchState) => T): T =>
  useMemo(() => match.readParts(reading), [match]).value;
