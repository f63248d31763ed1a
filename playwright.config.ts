import { defineConfig } from '@playwright/test';
import { availableParallelism } from 'node:os';

const ON_THE_DESKTOP = /(?:desktop|menu|package|game|rules)\.spec/;

export default defineConfig({
  testDir: 'e2e',
  globalSetup: './e2e/support/find-runtimes.ts',
  // Tests share the cores, so these leave room for a slow machine. Only a failure waits them out.
  timeout: 360_000,
  expect: { timeout: 40_000 },
  fullyParallel: true,
  // A test keeps about one core busy, and the spare worker fills the gaps in which it waits.
  workers: Math.min(availableParallelism() + 1, 6),
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  // They start in this order, with the longest first, so that none is left to run alone at the end.
  projects: [
    // Electron windows on one display would take the keyboard from each other.
    { name: 'electron', testMatch: ON_THE_DESKTOP, workers: 1 },
    { name: 'monkey', testMatch: /monkey\.spec/ },
    { name: 'dev', testMatch: /dev\.spec/ },
    { name: 'install', testMatch: /install\.spec/ },
    { name: 'firefox', testMatch: /firefox\.spec/ },
    { name: 'chromium', testIgnore: [ON_THE_DESKTOP, /(?:monkey|dev|install|firefox)\.spec/] },
  ],
});
