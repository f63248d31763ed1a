// Files as each released format version wrote them. They are never edited: a new version adds a folder.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { formatSaved, parseSaved } from '../../src/formats/saved.js';
import { parseScenario } from '../../src/formats/scenario.js';
import { simulate } from '../../src/index.js';
import { parseAssignment } from '../../src/teaching/homework/assignment.js';
import { parsePlaylist } from '../../src/teaching/lessons/playlist.js';
import { checkFile } from '../../src/teaching/marking/hand-ins.js';

const folder = new URL('../fixtures/v1/', import.meta.url);
const read = (name) => readFileSync(new URL(name, folder));

test.each(['progress', 'settings', 'sandbox'])('%s of version 1 opens whole', (name) => {
  const text = String(read(`${name}.json`));
  expect(JSON.parse(formatSaved(parseSaved(name, text)))).toEqual(JSON.parse(text));
});

test('a scenario of version 1 opens whole', () => {
  const data = JSON.parse(read('scenario.json'));
  expect(parseScenario(data)).toEqual(data);
});

test.each(readdirSync(new URL('replays', folder)))(
  'the replay %s of version 1 gives the same bits',
  (name) => {
    const bytes = read(`replays/${name}`);
    expect(checkFile(name, () => bytes).rows[0]).toMatchObject({
      valid: name === 'shove.json' ? null : true,
      rate: JSON.parse(bytes).rate,
    });
  },
);

const game = (name) => readFileSync(new URL(`../fixtures/game-v1/${name}.json`, import.meta.url));

test.each(['progress', 'settings', 'rules', 'playlists', 'homework'])(
  '%s with the keys that the game added opens whole',
  (name) => {
    const text = String(game(name));
    expect(JSON.parse(formatSaved(parseSaved(name, text)))).toEqual(JSON.parse(text));
  },
);

test.each(['puzzle', 'puzzle-with-pads', 'prediction', 'target', 'blend', 'hand-in'])(
  'a stored %s keeps its stars',
  (name) => {
    expect(checkFile(name, () => game(name)).rows[0]).toMatchObject({ valid: true, stars: 3 });
  },
);

test('a stored playlist, assignment and stepped run open whole', () => {
  const [playlist, assignment, stepped] = ['playlist', 'assignment', 'stepped'].map((name) =>
    JSON.parse(game(name)),
  );
  expect([parsePlaylist(playlist), parseAssignment(assignment)]).toMatchObject([
    playlist,
    assignment,
  ]);
  expect(simulate(stepped).rounds[1].core).toEqual([1, 2, 3, 4]);
});

test('a stored playlist still finds every step that it names', () => {
  const playlist = JSON.parse(game('playlist-steps'));
  expect(parsePlaylist(playlist)).toEqual(playlist);
});

test('a stored replay that carries its rule gives the same bits', () => {
  const { rate } = JSON.parse(game('own-rule'));
  expect(simulate(JSON.parse(game('own-rule'))).rate).toBe(rate);
});

test.each([
  ['', 'damaged'],
  ['{"version": 1, "bests": {"a": {"ra', 'damaged'],
  ['{"version": 1, "bests": {"a": {"rate": 1, "stars": 7}}}', 'damaged'],
  ['[]', 'damaged'],
  ['{"version": 2, "bests": 7}', 'newer'],
])('progress %j is %s', (text, verdict) => {
  expect(parseSaved('progress', text)).toBe(verdict);
});
