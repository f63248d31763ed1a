import { findChromium, findElectron, findFirefox, hasDisplay } from '../../scripts/runtimes.js';

/** A missing runtime skips its tests, loudly. Under CI it is a failure. */
export default function findRuntimes() {
  const found = {
    CHROMIUM: findChromium(),
    ELECTRON: hasDisplay() && findElectron(),
    FIREFOX: findFirefox(),
  };
  const remedies = {
    CHROMIUM: 'No Chromium was found. Install one, or set CHROMIUM_PATH.',
    FIREFOX: 'No Firefox was found. Install one, or set FIREFOX_PATH.',
    ELECTRON: hasDisplay()
      ? "Electron's binary could not be downloaded. Set ELECTRON_OVERRIDE_DIST_PATH to one."
      : 'Electron needs a display. Install xvfb.',
  };
  const missing = Object.keys(found).filter((name) => !found[name]);
  if (process.env.CI && missing.length > 0)
    throw new Error(missing.map((name) => remedies[name]).join(' '));
  for (const [name, path] of Object.entries(found)) process.env[`E2E_${name}`] = path || '';
  const warn = () =>
    missing.forEach((name) =>
      console.warn(`\n*** SKIPPED: the ${name} tests. ${remedies[name]} ***\n`),
    );
  warn();
  return warn;
}
