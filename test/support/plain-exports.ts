import type { Plugin } from 'vite';

// The loop makes the object a prototype, which V8 then stops treating as a dictionary. An export
// that is still undefined belongs to a cycle of imports, and keeps its getter.
const SETTLE = `
for (const [name, value] of Object.entries(__vite_ssr_exports__))
  if (value !== undefined) Object.defineProperty(__vite_ssr_exports__, name, { value, writable: true });
for (const _ in Object.create(__vite_ssr_exports__));
`;

/**
 * Vitest looks up a getter for every use of an import, which costs the engine's inner loops a sixth
 * of their time. This makes the exports plain values once their module has run.
 */
export const plainExports: Plugin = {
  name: 'plain-exports',
  enforce: 'post',
  transform: {
    filter: {
      id: { include: /\/src\/.*\.ts$/, exclude: /node_modules/ },
      code: { exclude: /^export let /m },
    },
    handler: (code) => ({ code: code + SETTLE, map: null }),
  },
};
