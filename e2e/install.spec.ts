import { expect, test } from '@playwright/test';
import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root, toolPath } from '../scripts/tools.js';
import { copyProject } from './support/copy-project.js';

const USER = `import { safeArea, simulate, smallestBall, type Run } from 'ballmidpoint';
const run: Run = simulate({ robots: [[0, 0], [4, 0], [2, 1]], ruleSource: 'export default (seen) => seen.area[0];' });
// @ts-expect-error: the types are real ones
export const wrong = () => simulate({ robots: [[0, 0]], rule: 'nonsense' });
console.log([run.gathered, smallestBall(safeArea([[0, 0], [4, 0]], 0)).radius].join(' '));
`;

const shell = (command, cwd) => execSync(command, { cwd, encoding: 'utf8', stdio: 'pipe' });

const SOURCES = {
  'an npm pack tarball': (folder) => {
    shell(`npm pack --ignore-scripts --pack-destination "${folder}"`, root);
    return join(folder, readdirSync(folder)[0]);
  },
  'a git URL': (folder) => {
    copyProject(folder);
    shell(
      'git init -q && git add -A && git -c user.name=test -c user.email=test@example.invalid commit -qm test',
      folder,
    );
    return `git+${pathToFileURL(folder).href}`;
  },
};

for (const [name, prepare] of Object.entries(SOURCES)) {
  test(`installed from ${name}, the command and the typed library work`, async () => {
    test.slow();
    // Outside the project, whose own node_modules would hide anything that is missing.
    const scratch = mkdtempSync(join(tmpdir(), 'ballmidpoint-'));
    const [source, home] = ['source', 'home'].map((part) => join(scratch, part));
    for (const folder of [source, home]) mkdirSync(folder);
    writeFileSync(join(home, 'package.json'), '{ "type": "module" }');
    shell(`npm install --prefer-offline --no-audit "${prepare(source)}"`, home);
    expect(
      readdirSync(join(home, 'node_modules')).filter((entry) => !entry.startsWith('.')),
    ).toEqual(['ballmidpoint']);

    const run = JSON.parse(
      shell(
        `npx --no ballmidpoint run "${join(root, 'test/vectors/scenarios/lone-liar.json')}" --json`,
        home,
      ),
    );
    expect(run.rounds[1].ratio).toBe(0.5);
    writeFileSync(join(home, 'user.ts'), USER);
    shell(
      `"${process.execPath}" "${toolPath('typescript', 'tsc')}" user.ts --strict --module nodenext`,
      home,
    );
    expect(shell(`"${process.execPath}" user.js`, home)).toBe('true 2\n');

    const server = spawn(
      process.execPath,
      ['node_modules/ballmidpoint/dist/node/cli.js', 'play', '--no-open', '--port', '0'],
      { cwd: home },
    );
    try {
      const [url] = /http\S+/.exec(await once(server.stdout, 'data'));
      const [script] = /assets\/[\w-]+\.js/.exec(await (await fetch(url)).text());
      expect(await (await fetch(url + script)).text()).toContain('Play round');
    } finally {
      server.kill();
      await once(server, 'exit');
      rmSync(scratch, { recursive: true });
    }
  });
}
