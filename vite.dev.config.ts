// What `npm run dev` adds to the site's configuration. None of it reaches a build.
import prefresh from '@prefresh/vite';
import { join } from 'node:path';
import { mergeConfig, normalizePath, type Plugin, type UserConfig } from 'vite';
import site from './vite.config.js';

const root = import.meta.dirname;
const LOOPBACK = ['127.0.0.1', 'localhost', '::1'];
/** Components and hooks. The engine is left alone, since it also runs in workers. */
const REFRESHED = /\/renderer\/.*(?:\.tsx|\/use-[\w-]+\.ts)$/;

const page: Plugin = {
  name: 'page-for-development',
  transformIndexHtml: {
    order: 'pre',
    handler: (html) =>
      html
        // Vite needs its socket, its style elements, and a worker that waits for a restart.
        .replace("default-src 'none'", "$&; connect-src 'self'")
        .replace("style-src 'self'", "$& 'unsafe-inline'")
        .replace("worker-src 'self'", '$& blob:')
        // Only a build has a manifest.
        .replace(/<link rel="manifest".*>/, '')
        .replace('"../assets/', `"/@fs/${normalizePath(root).replace(/^\//, '')}/assets/`),
  },
};

/** Vite would miss a new level or lesson, since it looks for new files only in `renderer/`. */
const newFiles: Plugin = {
  name: 'watch-for-new-files',
  configureServer: ({ watcher }) => void watcher.add([join(root, 'assets'), join(root, 'src')]),
};

const loopbackOnly: Plugin = {
  name: 'loopback-only',
  configResolved({ server }) {
    if (!LOOPBACK.includes(String(server.host)))
      throw new Error(
        `The server gives out the source, so --host must be ${LOOPBACK.join(' or ')}.`,
      );
  },
};

export default mergeConfig(site, {
  plugins: [await prefresh({ include: REFRESHED }), page, newFiles, loopbackOnly],
  // Prefresh does not read tsconfig.json.
  oxc: { jsx: { runtime: 'automatic' }, jsxRefreshInclude: REFRESHED },
  // A dependency that is found late reloads the page, and the scan does not follow a worker.
  optimizeDeps: { entries: ['index.html', 'engine/worker.ts'], include: ['quickjs-glue'] },
  server: { host: LOOPBACK[0] },
  // A path with no file is an error, as on a static host.
  appType: 'mpa',
} satisfies UserConfig);
