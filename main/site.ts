import { protocol } from 'electron';
import { readdirSync, statSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';

const SCHEME = 'app';
export const SITE = `${SCHEME}://ballmidpoint/`;

const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

/** A worker takes its policy from its own response, and not from the page. QuickJS is WebAssembly. */
const WORKER_POLICY = "default-src 'none'; script-src 'self' 'wasm-unsafe-eval'";

/** Must be called before the app is ready. */
export function declareScheme(): void {
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true } },
  ]);
}

function filesIn(folder: string, prefix: string): [url: string, path: string][] {
  return readdirSync(folder).flatMap((name) => {
    const path = join(folder, name);
    return statSync(path).isDirectory()
      ? filesIn(path, `${prefix}${name}/`)
      : [[prefix + name, path]];
  });
}

/** Answers from a list of the bundle's files, so that no address is ever turned into a path. */
export function serveSite(folder: string): void {
  const files = new Map(filesIn(folder, SITE)).set(SITE, join(folder, 'index.html'));
  protocol.handle(SCHEME, async ({ url }) => {
    const path = files.get(url.replace(/[?#].*/s, ''));
    if (!path) return new Response('Not found', { status: 404 });
    const headers = {
      'content-type': TYPES[extname(path)] ?? 'text/plain',
      ...(extname(path) === '.js' && { 'content-security-policy': WORKER_POLICY }),
    };
    return new Response(await readFile(path), { headers });
  });
}
