import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';
import { alias } from '../../scripts/tools.js';

/** They run once for each mutant until one fails, so the quickest come first. */
const FILES = [
  ...['promises', 'bracha', 'gather', 'halting', 'messages', 'decision'].map(
    (name) => `protocol/${name}`,
  ),
  'simulation/lemmas',
  'simulation/checks',
  'game/verify',
  ...['sync', 'rules', 'faster-rules'].map((name) => `protocol/${name}`),
  'game/design',
  'teaching/stepper',
].map((name) => `test/${name}.test.ts`);

const placeOf = ({ moduleId }) => FILES.findIndex((file) => moduleId.endsWith(file));

class InOrder extends BaseSequencer {
  sort = async (files) => files.toSorted((a, b) => placeOf(a) - placeOf(b));
}

export default defineConfig({
  resolve: { alias },
  assetsInclude: /\.wasm/,
  test: {
    include: FILES,
    strictTags: false,
    sequence: { sequencer: InOrder },
    env: { THOROUGH: '0.1' },
    testTimeout: 60_000,
  },
});
