// Makes a WebAssembly module count its steps, and trap when they run out.
//
// QuickJS has interrupts of its own, but only between instructions of the script. One call such as
// `[].indexOf.call({ length: 2 ** 53 }, 1)` would never come back to be counted. Whatever runs long
// goes round a `loop` or copies memory, so those are charged here, the same on every machine.

/** The exported global that holds the steps left. */
export const STEPS_LEFT = 'stepsLeft';

const SECTION = { globals: 6, exports: 7, code: 10 };
const [LOOP, BRANCH_TABLE, PREFIX, MEMORY_COPY, MEMORY_FILL] = [0x03, 0x0e, 0xfc, 10, 11];
const [GLOBAL_GET, GLOBAL_SET, I32_CONST, I32_LT_S, I32_SUB, I32_SHR_U] = [
  0x23, 0x24, 0x41, 0x48, 0x6b, 0x76,
];
const TRAP_IF = [0x04, 0x40, 0x00, 0x0b];
/** It begins at 2³⁰ − 1, for the module's start function. */
const MUTABLE_I32 = [0x7f, 0x01, I32_CONST, 0xff, 0xff, 0xff, 0xff, 0x03, 0x0b];
/** Copying 2⁴ bytes counts as a step. */
const BYTES_SHIFT = 4;

/** How many variable-length integers follow each opcode, as [first, last, count]. */
const OPERANDS = [
  [0x00, 0x01, 0], // unreachable, nop
  [0x02, 0x04, 1], // block, loop, if
  [0x05, 0x05, 0], // else
  [0x0b, 0x0b, 0], // end
  [0x0c, 0x0d, 1], // br, br_if
  [0x0f, 0x0f, 0], // return
  [0x10, 0x10, 1], // call
  [0x11, 0x11, 2], // call_indirect
  [0x1a, 0x1b, 0], // drop, select
  [0x20, 0x24, 1], // locals and globals
  [0x28, 0x3e, 2], // loads and stores
  [0x3f, 0x42, 1], // memory.size, memory.grow, integer constants
  [0x45, 0xc4, 0], // arithmetic
].reduce(
  (counts, [first, last, count]) => counts.fill(count, first, last + 1),
  new Int8Array(256).fill(-1),
);
const FLOAT_BYTES: Record<number, number> = { 0x43: 4, 0x44: 8 };

class Reader {
  at = 0;

  constructor(readonly bytes: Uint8Array) {}

  get isDone(): boolean {
    return this.at >= this.bytes.length;
  }

  integer(): number {
    for (let [value, worth] = [0, 1]; ; worth *= 128) {
      const byte = this.bytes[this.at++];
      value += (byte & 127) * worth;
      if (byte < 128) return value;
    }
  }

  skip(integers: number): void {
    while (integers-- > 0) this.integer();
  }

  /** Bytes that have their length in front. */
  block(): Uint8Array {
    const length = this.integer();
    return this.bytes.subarray(this.at, (this.at += length));
  }
}

const encode = (value: number): number[] =>
  value < 128 ? [value] : [(value & 127) | 128, ...encode(value >>> 7)];

function join(parts: ArrayLike<number>[]): Uint8Array<ArrayBuffer> {
  const joined = new Uint8Array(parts.reduce((sum, { length }) => sum + length, 0));
  parts.reduce((at, part) => (joined.set(part, at), at + part.length), 0);
  return joined;
}

const withLength = (bytes: Uint8Array) => join([encode(bytes.length), bytes]);

/** `global` counts the steps, and the one after it is spare. */
function meteredFunction(body: Uint8Array, global: number): Uint8Array {
  const [steps, spare] = [encode(global), encode(global + 1)];
  const charge = (cost: number[]) =>
    [
      [GLOBAL_GET, ...steps, ...cost, I32_SUB, GLOBAL_SET, ...steps],
      [GLOBAL_GET, ...steps, I32_CONST, 0, I32_LT_S, ...TRAP_IF],
    ].flat();
  const forLoop = charge([I32_CONST, 1]);
  const forCopy = [
    [GLOBAL_SET, ...spare],
    charge([GLOBAL_GET, ...spare, I32_CONST, BYTES_SHIFT, I32_SHR_U]),
    [GLOBAL_GET, ...spare],
  ].flat();

  const reader = new Reader(body);
  const parts: ArrayLike<number>[] = [];
  let copied = 0;
  const insert = (at: number, code: number[]) =>
    parts.push(body.subarray(copied, (copied = at)), code);
  reader.skip(2 * reader.integer());
  while (!reader.isDone) {
    const start = reader.at;
    const opcode = body[reader.at++];
    if (OPERANDS[opcode] >= 0) reader.skip(OPERANDS[opcode]);
    else if (opcode === BRANCH_TABLE) reader.skip(reader.integer() + 1);
    else if (opcode in FLOAT_BYTES) reader.at += FLOAT_BYTES[opcode];
    else if (opcode === PREFIX && body[reader.at] < 8) reader.skip(1);
    else if (opcode === PREFIX && [MEMORY_COPY, MEMORY_FILL].includes(body[reader.at])) {
      reader.skip(body[reader.at] === MEMORY_COPY ? 3 : 2);
      insert(start, forCopy);
    } else throw new Error(`The step counter does not know the opcode ${opcode}.`);
    if (opcode === LOOP) insert(reader.at, forLoop);
  }
  return join([...parts, body.subarray(copied)]);
}

/** For a module that has globals of its own and imports none, so that no index changes. */
export function metered(module: Uint8Array): Uint8Array<ArrayBuffer> {
  const reader = new Reader(module);
  const parts: ArrayLike<number>[] = [module.subarray(0, (reader.at = 8))];
  let global = 0;
  while (!reader.isDone) {
    const id = reader.integer();
    const section = new Reader(reader.block());
    const count = section.integer();
    const items = section.bytes.subarray(section.at);
    let content = section.bytes;
    if (id === SECTION.globals) {
      global = count;
      content = join([encode(count + 2), items, MUTABLE_I32, MUTABLE_I32]);
    } else if (id === SECTION.exports) {
      const name = withLength(new TextEncoder().encode(STEPS_LEFT));
      content = join([encode(count + 1), items, name, [3, ...encode(global)]]);
    } else if (id === SECTION.code) {
      const bodies = Array.from({ length: count }, () => meteredFunction(section.block(), global));
      content = join([encode(count), ...bodies.map(withLength)]);
    }
    parts.push([id], withLength(content));
  }
  return join(parts);
}
