import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import { alias, root } from './scripts/tools.js';
import { plainExports } from './test/support/plain-exports.js';

/** A mock would outlive its file, so a file that uses `vi` gets a process of its own. */
const MOCKING = readdirSync(join(root, 'test'), { recursive: true, encoding: 'utf8' })
  .map((name) => `test/${name.replaceAll('\\', '/')}`)
  .filter(
    (file) => file.endsWith('.test.ts') && /\bvi\./.test(readFileSync(join(root, file), 'utf8')),
  );

/** These run the built command. */
const COMMAND = 'test/cli/**/*.test.ts';

export default defineConfig({
  plugins: [plainExports],
  resolve: { alias },
  assetsInclude: /\.wasm/,
  test: {
    testTimeout: 120_000,
    maxWorkers: '100%',
    globalSetup: 'test/support/scratch.ts',
    tags: [
      {
        name: 'slow',
        description: 'Takes over five seconds, or needs a build. `npm run check` skips it.',
      },
    ],
    projects: [
      // These share their processes, which then load and warm up the engine only once.
      {
        extends: true,
        test: {
          name: 'shared',
          include: ['test/**/*.test.ts'],
          exclude: [...MOCKING, COMMAND],
          isolate: false,
        },
      },
      { extends: true, test: { name: 'mocking', include: MOCKING, exclude: [COMMAND] } },
      { extends: true, test: { name: 'command', include: [COMMAND] } },
    ],
  },
});
