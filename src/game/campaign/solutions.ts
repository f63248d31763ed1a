// The replays that come with the game.
import { RECORD_FILES } from '../../../assets/records/index.js';
import { SOLUTION_FILES } from '../../../assets/solutions/index.js';
import { parseScenario } from '../../formats/scenario.js';
import type { Scenario } from '../../simulation/scenario.js';

function shipped(files: { level: string }[], id: string | undefined): Scenario | undefined {
  const file = files.find(({ level }) => level === id);
  return file && parseScenario(file);
}

/** It earns three stars. */
export const shippedSolution = (id: string | undefined) => shipped(SOLUTION_FILES, id);

/** For a few levels: the best known, where that beats the solution. */
export const shippedRecord = (id: string | undefined) => shipped(RECORD_FILES, id);
