import { defineConfig } from '@playwright/test';

const ON_THE_DESKTOP = /(?:desktop|menu|package|game|rules)\.spec/;

export default defineConfig({
  testDir: 'e2e',
  globalSetup: './e2e/support/find-runtimes.ts',
  timeout: 180_000,
  expect: { timeout: 20_000 },
  // Electron windows on one display would take the keyboard from each other.
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  projects: [
    { name: 'chromium', testIgnore: [ON_THE_DESKTOP, /(?:install|firefox)\.spec/] },
    { name: 'electron', testMatch: ON_THE_DESKTOP },
    { name: 'firefox', testMatch: /firefox\.spec/ },
    { name: 'install', testMatch: /install\.spec/ },
  ],
});
