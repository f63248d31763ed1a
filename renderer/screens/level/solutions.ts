import type { Move } from '../../../src/adversary/move.js';
import { parseScenario } from '../../../src/formats/scenario.js';
import type { MatchSpec } from '../../match/spec.js';

const REPLAYS = import.meta.glob('../../../assets/{solutions,records}/*.json', {
  eager: true,
  import: 'default',
});

function shipped(folder: 'solutions' | 'records', { level }: MatchSpec): Move[] | undefined {
  const data = REPLAYS[`../../../assets/${folder}/${level?.id}.json`];
  return data ? parseScenario(data).adversary.rounds : undefined;
}

/** Moves that earn three stars. */
export const solutionTo = (spec: MatchSpec): Move[] =>
  spec.solution ?? shipped('solutions', spec) ?? [];

export const bestKnownFor = (spec: MatchSpec): Move[] =>
  shipped('records', spec) ?? solutionTo(spec);
