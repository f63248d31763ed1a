// Files as each released format version wrote them. They are never edited: a new version adds a folder.
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parseScenario } from '../../src/formats/scenario.js';
import { FORMATS, parseStored } from '../../src/formats/stored/registry.js';
import { formatSaved, parseSaved } from '../../src/formats/stored/saved.js';
import { simulate } from '../../src/index.js';
import { parseAssignment } from '../../src/teaching/homework/assignment.js';
import { parsePlaylist } from '../../src/teaching/lessons/playlist.js';
import { checkFile } from '../../src/teaching/marking/hand-ins.js';

const folder = new URL('../fixtures/v1/', import.meta.url);
const read = (name) => readFileSync(new URL(name, folder));

test.each(['progress', 'settings', 'sandbox'])('%s of version 1 opens whole', (name) => {
  const text = String(read(`${name}.json`));
  expect(JSON.parse(formatSaved(name, parseSaved(name, text)))).toEqual(JSON.parse(text));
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
    expect(JSON.parse(formatSaved(name, parseSaved(name, text)))).toEqual(JSON.parse(text));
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

test.each(Object.entries(FORMATS))('%s has a way up from each older version', (name, format) => {
  const older = Array.from({ length: format.version - 1 }, (_, i) => String(i + 1));
  expect(Object.keys(format.migrations)).toEqual(older);
  expect(() => parseStored(name, { version: format.version + 1 })).toThrow(/Update Ball Midpoint/);
});

/** The same document with one more key in each of its objects, as a newer build might write it. */
function withNewKeys(value, key = '') {
  if (Array.isArray(value)) return value.map((item) => withNewKeys(item));
  if (typeof value !== 'object' || value === null) return value;
  const entries = Object.entries(value).map(([name, item]) => [name, withNewKeys(item, name)]);
  // The keys of these two are ids, so a new one would be a new level.
  const isByLevel = key === 'bests' || key === 'runs';
  return Object.fromEntries(isByLevel ? entries : [...entries, ['addedLater', [1]]]);
}

const storage = new URL('../fixtures/storage/', import.meta.url);

describe.each(readdirSync(storage))('the storage that %s holds', (file) => {
  const { local, tabs } = JSON.parse(readFileSync(new URL(file, storage)));

  test.each(Object.entries(local))('%s opens whole, with keys that we do not know', (key, text) => {
    const name = key.replace('ballmidpoint.', '');
    for (const data of [JSON.parse(text), withNewKeys(JSON.parse(text))]) {
      const saved = parseSaved(name, JSON.stringify(data));
      expect(JSON.parse(formatSaved(name, saved))).toEqual(data);
    }
  });

  test.each(Object.entries(tabs))('the session of the tab "%s" keeps its moves', (_, tab) => {
    const text = tab.session['ballmidpoint.session'];
    const [old, now] = [JSON.parse(text), parseSaved('session', text)];
    const match = old.level ?? old.levelMatch;
    expect(now).toMatchObject({ version: FORMATS.session.version, route: old.route });
    expect([now.play.moves, now.play.plan]).toEqual([
      old.play.moves,
      old.play.plan ?? old.play.hand,
    ]);
    expect([now.levelMatch?.id, now.levelMatch?.moves]).toEqual([
      match?.level?.id ?? match?.id,
      match?.moves,
    ]);
  });
});
