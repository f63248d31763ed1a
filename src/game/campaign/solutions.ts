// The replays that come with the game. Each file has the name of its level.
import { byFileName } from '../../basics/bundled.js';
import { parseScenario } from '../../formats/scenario.js';
import type { Scenario } from '../../simulation/scenario.js';

const SOLUTIONS = byFileName(
  import.meta.glob('../../../assets/solutions/*.json', { eager: true, import: 'default' }),
);
const RECORDS = byFileName(
  import.meta.glob('../../../assets/records/*.json', { eager: true, import: 'default' }),
);
const RETIRED = byFileName(
  import.meta.glob('../../../assets/retired-records/*.json', { eager: true, import: 'default' }),
);

const shipped = (files: Map<string, unknown>, id = ''): Scenario | undefined =>
  files.has(id) ? parseScenario(files.get(id)) : undefined;

/** It earns three stars. */
export const shippedSolution = (id: string | undefined) => shipped(SOLUTIONS, id);

/** For a few levels: the best known, where that beats the solution. */
export const shippedRecord = (id: string | undefined) => shipped(RECORDS, id);

/** All that a student could have copied, including a record that an earlier release came with. */
export const everShipped = (id: string | undefined): Scenario[] =>
  [SOLUTIONS, RECORDS, RETIRED].flatMap((files) => shipped(files, id) ?? []);
