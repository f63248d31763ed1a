import { join } from 'node:path';
import { defineConfig } from 'vite';
import { alias } from './scripts/tools.js';

export default defineConfig({
  root: join(import.meta.dirname, 'renderer'),
  // Relative, so that the site works from any folder of any host.
  base: './',
  resolve: { alias },
  assetsInclude: /\.wasm/,
  worker: { format: 'es' },
  plugins: [
    {
      name: 'woff2-only',
      // KaTeX lists each font in three formats, and every supported browser reads the first.
      generateBundle(_, bundle) {
        for (const name of Object.keys(bundle))
          if (/\.(?:woff|ttf)$/.test(name)) delete bundle[name];
      },
    },
  ],
  build: {
    target: 'chrome114',
    outDir: '../dist/web',
    emptyOutDir: true,
    modulePreload: { polyfill: false },
    chunkSizeWarningLimit: 2000,
    license: { fileName: 'licenses.md' },
  },
});
