// @module-tag slow
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { Store } from '../../main/store.js';

const SIZE = 4_000_000;

test('a kill in mid-write leaves a whole file, and no litter after the next start', async () => {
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
  for (const name of ['sandbox.json.2718281828', 'progress.damaged-1.json', 'notes.json.1'])
    writeFileSync(join(folder, name), '{');
  new Store(folder).tidy();
  expect(readdirSync(folder)).toEqual(['notes.json.1', 'progress.damaged-1.json', 'progress.json']);
  rmSync(folder, { recursive: true });
});

test('the session stays off the disk, unless it is set aside', () => {
  const folder = mkdtempSync(join(tmpdir(), 'ballmidpoint-'));
  const store = new Store(folder);
  store.write('session', 'open work');
  expect([store.read('session'), readdirSync(folder)]).toEqual(['open work', []]);
  expect(readFileSync(store.setAside('session'), 'utf8')).toBe('open work');
  rmSync(folder, { recursive: true });
});

test('a folder that cannot be used is one cause, whichever document meets it', () => {
  const store = new Store('package.json');
  for (const name of ['progress', 'rules'])
    expect(() => store.read(name)).toThrow('the folder package.json cannot be used (ENOTDIR).');
});
