// Bundles everything into dist/, so that nothing is needed from node_modules at run time.
import { chmodSync, copyFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { makeInstallable } from './offline.js';
import { alias, root, runTool } from './tools.js';

/**
 * @param {string} folder
 * @param {Record<string, string>} input
 * @param {'es' | 'cjs'} format
 * @param {string} extension
 */
const forNode = (folder, input, format, extension) =>
  build({
    root,
    configFile: false,
    logLevel: 'warn',
    resolve: { alias },
    assetsInclude: /\.wasm/,
    ssr: { noExternal: true, resolve: { mainFields: ['module', 'main'] } },
    build: {
      ssr: true,
      target: format === 'cjs' ? 'node18' : 'node20',
      outDir: `dist/${folder}`,
      emptyOutDir: false,
      license: { fileName: `licenses-${Object.keys(input)[0]}.md` },
      rolldownOptions: {
        input,
        external: ['electron'],
        output: {
          format,
          entryFileNames: `[name].${extension}`,
          chunkFileNames: `[name]-[hash].${extension}`,
        },
      },
    },
  });

rmSync(join(root, 'dist'), { recursive: true, force: true });
await forNode(
  'node',
  { index: 'src/index.ts', cli: 'src/cli/main.ts', worker: 'src/cli/worker.ts' },
  'es',
  'js',
);
chmodSync(join(root, 'dist/node/cli.js'), 0o755);
// A sandboxed preload cannot load a shared chunk, so the two are bundled apart.
await forNode('main', { main: 'main/main.ts' }, 'cjs', 'cjs');
await forNode('main', { preload: 'main/preload.ts' }, 'cjs', 'cjs');
await build({ configFile: join(root, 'vite.config.ts'), logLevel: 'warn' });
await makeInstallable(join(root, 'dist/web'));
copyFileSync(join(root, 'assets/icons/icon.png'), join(root, 'dist/main/icon.png'));
runTool('typescript', 'tsc', '--project', 'tsconfig.types.json');
