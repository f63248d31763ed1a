import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import config from '../../electron.config.js';
import { filesAmong } from '../../main/launch.js';
import { canBuildOn } from '../../scripts/tools.js';
import { file } from '../support/cli.js';

test('takes files by path and by URL, and passes over the rest', () => {
  const path = file('my run é.ballmidpoint', '{}');
  const args = [
    'app',
    '.',
    '--flag',
    'README.md',
    pathToFileURL(path).href,
    'README.md/x',
    'file://%',
  ];
  expect(filesAmong(args, '.')).toEqual([resolve('README.md'), path]);
});

test('Linux gets icons of the sizes that its desktops look for', () => {
  expect(readdirSync(config.linux.icon)).toEqual(
    expect.arrayContaining(['48x48.png', '256x256.png', '512x512.png']),
  );
});

test('knows the versions of Node that cannot build it', () => {
  const versions = ['20.18.3', '20.19.0', '21.7.3', '22.11.0', '22.12.0', '24.0.0'];
  expect(versions.filter(canBuildOn)).toEqual(['20.19.0', '22.12.0', '24.0.0']);
});
