/** Emscripten's loader for QuickJS, in the build that asks nothing of its host. See `scripts/tools.js`. */
declare module 'quickjs-glue' {
  import type { QuickJSEmscriptenModule } from 'quickjs-emscripten-core';

  /** Fills in `options` at once, where `instantiateWasm` answers at once. */
  export default function load(
    options: Partial<QuickJSEmscriptenModule> & { printErr(text: string): void },
  ): Promise<QuickJSEmscriptenModule>;
}
