import { QuickJSFFI } from '@jitl/quickjs-wasmfile-release-sync/ffi';
import { QuickJSWASMModule, type QuickJSEmscriptenModule } from 'quickjs-emscripten-core';
import load from 'quickjs-glue';
import wasm from 'quickjs-wasm?inline';
import { LIMITS } from '../simulation/limits.js';
import { metered, STEPS_LEFT } from './metering.js';

const PAGE_BYTES = 1 << 16;

let compiled: WebAssembly.Module | undefined;

function compile(): WebAssembly.Module {
  const text = atob(wasm.slice(wasm.indexOf(',') + 1));
  const bytes = new Uint8Array(text.length).map((_, i) => text.charCodeAt(i));
  return new WebAssembly.Module(metered(bytes));
}

/** QuickJS with a fixed memory and a count of its steps. It starts without waiting, as `simulate` must. */
export class Machine {
  readonly quickJs: QuickJSWASMModule;
  hasRunOutOfMemory = false;
  private stepsLeft!: WebAssembly.Global;

  constructor() {
    // QuickJS's own memory limit does not hold in this build.
    const pages = LIMITS.ruleBytes / PAGE_BYTES;
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    memory.grow = () => {
      this.hasRunOutOfMemory = true;
      throw new RangeError('The memory is full.');
    };
    const code = (compiled ??= compile());
    const module: Parameters<typeof load>[0] = {
      wasmMemory: memory,
      printErr() {},
      instantiateWasm: (imports, take) => {
        const instance = new WebAssembly.Instance(code, imports);
        // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- metering adds this export
        this.stepsLeft = instance.exports[STEPS_LEFT] as WebAssembly.Global;
        take(instance);
        return instance.exports;
      },
    };
    // All that is left for later is to set environment variables, which nothing reads.
    load(module).catch(() => {});
    // oxlint-disable-next-line typescript/no-unsafe-type-assertion -- the glue fills in this very object
    const loaded = module as QuickJSEmscriptenModule;
    this.quickJs = new QuickJSWASMModule(loaded, new QuickJSFFI(loaded));
  }

  get hasRunOutOfSteps(): boolean {
    return this.stepsLeft.value < 0;
  }

  refill(): void {
    this.stepsLeft.value = LIMITS.ruleSteps;
  }
}
