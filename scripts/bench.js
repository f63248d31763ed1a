// Each benchmark has a process of its own, so that one's garbage is not another's time.
import { spawnSync } from 'node:child_process';
import { installAndBuild, root } from './tools.js';

installAndBuild();
const chosen =
  process.argv.length > 2
    ? process.argv.slice(2)
    : ['geometry', 'space', 'round', 'frames', 'heap'];
for (const name of chosen) {
  if (
    spawnSync(process.execPath, [`bench/${name}.js`], { cwd: root, stdio: 'inherit' }).status !== 0
  )
    process.exitCode = 1;
}
