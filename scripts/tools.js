// Shared by the scripts that must work before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url)).replace(/[\\/]$/, '');

/**
 * Vite needs `require` to load ES modules, which Node 21 and the first releases of 22 cannot.
 * @param {string} version
 */
export function canBuildOn(version) {
  const [major, minor] = version.split('.').map(Number);
  return major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19);
}

/**
 * Runs a program in the project's folder, and ends this script if it fails.
 * @param {string} program
 * @param {string[]} args
 */
export function run(program, args, options = {}) {
  const { status } = spawnSync(program, args, { cwd: root, stdio: 'inherit', ...options });
  if (status !== 0) process.exit(status ?? 1);
}

/** @param {string[]} args */
export const runNode = (...args) => run(process.execPath, args);

/**
 * @param {string} name
 * @param {string} command
 */
export function toolPath(name, command) {
  const folder = join(root, 'node_modules', name);
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return join(folder, bin[command] ?? bin);
}

/**
 * Runs a dependency's command without a shell, which is the same on every system.
 * @param {string} name
 * @param {string} command
 * @param {string[]} args
 */
export const runTool = (name, command, ...args) => runNode(toolPath(name, command), ...args);

/** Installs the dependencies if they are missing or older than the lock file. */
export function install() {
  if (!canBuildOn(process.versions.node)) {
    console.error(
      `Node ${process.version} cannot build this. Use 20.19 or a later 20, or 22.12 or later.`,
    );
    process.exit(1);
  }
  const installed = join(root, 'node_modules', '.package-lock.json');
  if (
    !existsSync(installed) ||
    statSync(installed).mtimeMs < statSync(join(root, 'package-lock.json')).mtimeMs
  ) {
    console.log('Installing the dependencies. Let this finish before you run another command.');
    run('npm ci --ignore-scripts --include=dev --loglevel=error', [], { shell: true });
  }
}

export function installAndBuild() {
  install();
  runNode('scripts/build.js');
}

const quickJs = join(root, 'node_modules/@jitl/quickjs-wasmfile-release-sync/dist');

/** For every bundle. The package exports neither file in a form that starts without waiting. */
export const alias = [
  { find: 'quickjs-glue', replacement: join(quickJs, 'emscripten-module.cloudflare.cjs') },
  { find: /^quickjs-wasm(?=\?)/, replacement: join(quickJs, 'emscripten-module.wasm') },
];
