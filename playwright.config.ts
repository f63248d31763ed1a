import { defineConfig } from '@playwright/test';

const IN_BOTH = /(?:game|challenge|rules)\.spec/;

export default defineConfig({
  testDir: 'e2e',
  globalSetup: './e2e/support/find-runtimes.ts',
  timeout: 120_000,
  expect: { timeout: 20_000 },
  // Electron windows on one display would take the keyboard from each other.
  workers: 1,
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  projects: [
    { name: 'chromium', testIgnore: /(?:desktop|menu|package|install|firefox)\.spec/ },
    { name: 'electron', testMatch: [IN_BOTH, /(?:desktop|menu|package)\.spec/] },
    { name: 'firefox', testMatch: /firefox\.spec/ },
    { name: 'install', testMatch: /install\.spec/ },
  ],
});
