import { range } from '../../src/basics/lists.js';
import { parseScenario } from '../../src/formats/scenario.js';
import { setupFor } from '../../src/simulation/setup.js';

/** What a robot knows among n nodes in the plane. */
export const setupOf = (n, t, settings = {}) =>
  setupFor(
    parseScenario({
      robots: range(n).map((i) => [i, i * i]),
      byzantine: 0,
      t,
      ...settings,
    }),
  );

export const pairsOf = (...senders) =>
  senders.map((from) => ({ from, value: [from, from * from] }));
