import { defineConfig } from 'vitest/config';
import { alias } from './scripts/tools.js';

export default defineConfig({
  resolve: { alias },
  assetsInclude: /\.wasm/,
  test: { include: ['test/**/*.test.ts'], testTimeout: 120_000, maxWorkers: '100%' },
});
