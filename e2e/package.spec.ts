import { getCurrentFuseWire, FuseV1Options } from '@electron/fuses';
import { chromium } from '@playwright/test';
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { OFFLINE_FLAGS, SANDBOX_FLAGS } from '../scripts/runtimes.js';
import { root, toolPath } from '../scripts/tools.js';
import { expect, test } from './support/fixtures.js';

const PACKAGED = {
  linux: ['ballmidpoint-desktop', 'resources'],
  win32: ['Ball Midpoint.exe', 'resources'],
  darwin: [
    'Ball Midpoint.app/Contents/MacOS/Ball Midpoint',
    'Ball Midpoint.app/Contents/Resources',
  ],
};

test('the packaged app holds only bundles, and plays a round', async ({ game }, info) => {
  await game.app.close();
  const output = info.outputPath('release');
  execFileSync(
    process.execPath,
    [
      toolPath('electron-builder', 'electron-builder'),
      '--config',
      'electron.config.ts',
      '--dir',
      `-c.directories.output=${output}`,
    ],
    { cwd: root },
  );
  const folder = readdirSync(output).find((name) => /unpacked|^mac/.test(name));
  const [executablePath, resources] = PACKAGED[process.platform].map((path) =>
    join(output, folder, path),
  );
  const archive = readFileSync(join(resources, 'app.asar'));
  const { files } = JSON.parse(archive.toString('utf8', 16, 16 + archive.readUInt32LE(12)));
  expect([Object.keys(files).toSorted(), Object.keys(files.dist.files).toSorted()]).toEqual([
    ['LICENSE', 'dist', 'package.json'],
    ['main', 'web'],
  ]);

  const fuses = await getCurrentFuseWire(executablePath);
  const isOn = (fuse) => String.fromCharCode(fuses[FuseV1Options[fuse]]) === '1';
  expect(['RunAsNode', 'EnableNodeCliInspectArguments', 'OnlyLoadAppFromAsar'].map(isOn)).toEqual([
    false,
    false,
    true,
  ]);

  // The fuses shut Playwright out of the main process, so it gets the page alone.
  const start = process.platform === 'linux' ? join(output, folder, 'start.sh') : executablePath;
  const app = spawn(start, [...SANDBOX_FLAGS, ...OFFLINE_FLAGS, '--remote-debugging-port=0'], {
    env: game.env,
  });
  let address;
  for await (const line of createInterface(app.stderr))
    if ((address = /ws:\S+/.exec(line)?.[0])) break;
  app.stderr.resume();
  const [context] = (await chromium.connectOverCDP(address, { noDefaults: true })).contexts();
  game.watch(context.pages()[0] ?? (await context.waitForEvent('page')));
  await game.visit('Sandbox');
  await expect(game.ratio).toHaveText(/^0\.[1-4]/);
  const forecast = await game.ratio.textContent();
  await game.playRound();
  await expect(game.page.getByTestId('rate')).toHaveText(forecast);
  await Promise.all([once(app, 'exit'), game.page.close()]);
});
