// Finds the browser and the Electron that the game and its tests run in.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { root } from './tools.js';

/** @param {string} name */
export const onPath = (name) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path));

export const hasDisplay = () =>
  process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

/** Chromium's sandbox cannot start as root, or without user namespaces, which Ubuntu 24.04 withholds. */
const lacksSandbox =
  process.getuid?.() === 0 ||
  (process.platform === 'linux' && spawnSync('unshare', ['-Ur', 'true']).status === 1);
export const SANDBOX_FLAGS = lacksSandbox ? ['--no-sandbox'] : [];

export const OFFLINE_FLAGS = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  '--disable-sync',
];

/** Electron's package fetches its binary on first use, unless ELECTRON_OVERRIDE_DIST_PATH names one. */
export function findElectron() {
  const { stdout } = spawnSync(process.execPath, ['-p', 'require("electron")'], {
    cwd: root,
    encoding: 'utf8',
    timeout: 600_000,
  });
  const path = stdout.trim().split('\n').at(-1);
  return path && existsSync(path) ? path : undefined;
}

export function findChromium() {
  const { chromium } = createRequire(import.meta.url)('@playwright/test');
  return [
    process.env.CHROMIUM_PATH,
    ...['chromium', 'chromium-browser', 'google-chrome'].map(onPath),
    chromium.executablePath(),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    join(process.env.ProgramFiles ?? '', 'Google/Chrome/Application/chrome.exe'),
    join(process.env['ProgramFiles(x86)'] ?? '', 'Microsoft/Edge/Application/msedge.exe'),
  ].find((path) => path && existsSync(path));
}

export const findFirefox = () =>
  [process.env.FIREFOX_PATH, ...['firefox-esr', 'firefox'].map(onPath)].find(
    (path) => path && existsSync(path),
  );
