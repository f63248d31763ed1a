import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { Store } from '../../main/store.js';

const SIZE = 4_000_000;

test('a kill in mid-write leaves a whole file', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'ballmidpoint-'));
  const writer = `
    const { Store } = await import('./main/store.ts');
    const store = new Store(process.argv[1]);
    const texts = ['a', 'b'].map((letter) => letter.repeat(${SIZE}));
    store.write('progress', texts[0]);
    console.log('begun');
    for (let turn = 0; turn < 2000; turn++) store.write('progress', texts[turn % 2]);`;
  for (const delay of [3, 11, 23, 37, 53]) {
    const child = spawn(process.execPath, [
      '--import',
      'tsx',
      '--input-type=module',
      '-e',
      writer,
      folder,
    ]);
    await once(child.stdout, 'data');
    await setTimeout(delay);
    child.kill('SIGKILL');
    await once(child, 'exit');
    const text = new Store(folder).read('progress');
    expect(text === text[0].repeat(SIZE)).toBe(true);
  }
  rmSync(folder, { recursive: true });
});
