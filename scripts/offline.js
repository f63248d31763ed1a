// Makes the built site one that a browser can install, and use offline.
import { createHash } from 'node:crypto';
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { transformWithOxc } from 'vite';
import { root } from './tools.js';

/** @param {string} site */
export async function makeInstallable(site) {
  const { productName, description } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const icons = ['192x192', '512x512'].map((sizes) => {
    const src = `assets/icon-${sizes}.png`;
    copyFileSync(join(root, `assets/icons/sizes/${sizes}.png`), join(site, src));
    return { src, sizes, type: 'image/png' };
  });
  const manifest = { name: productName, description, start_url: '.', display: 'standalone', icons };
  writeFileSync(join(site, 'manifest.json'), JSON.stringify(manifest));

  const files = [
    'manifest.json',
    ...readdirSync(join(site, 'assets')).map((name) => `assets/${name}`),
  ];
  const hash = createHash('sha256');
  for (const file of ['index.html', ...files]) hash.update(readFileSync(join(site, file)));
  const build = JSON.stringify({ version: hash.digest('hex').slice(0, 12), files });
  const source = join(root, 'renderer/service-worker.ts');
  const { code } = await transformWithOxc(readFileSync(source, 'utf8'), source);
  writeFileSync(join(site, 'service-worker.js'), `const BUILD = ${build};\n${code}`);
}
