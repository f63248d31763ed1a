// Serves the app from its source, with hot reloading. The arguments are Vite's.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { install, root, toolPath } from './tools.js';

install();
process.chdir(root);
if (!process.argv.includes('--config'))
  process.argv.push('--config', join(root, 'vite.dev.config.ts'));
// In this process, so that whatever stops it stops the server.
await import(pathToFileURL(toolPath('vite', 'vite')).href);
