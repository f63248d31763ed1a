// Every way in for a scenario or a rule: files, pasted text and links.
import type { OpenedFile } from '../../src/app/platform.js';
import { isArcadeRun } from '../../src/formats/arcade-run.js';
import { inFile, isTable, readContent } from '../../src/formats/read.js';
import { isRuleFile, readRule } from '../../src/formats/rule-file.js';
import { parseScenario } from '../../src/formats/scenario.js';
import { isRecord, kindOf } from '../../src/formats/schema.js';
import { dayOfDaily } from '../../src/frozen/starts/daily.js';
import { firstDaily } from '../../src/frozen/starts/first-daily.js';
import { findLevel } from '../../src/game/campaign/campaign.js';
import { InputError } from '../../src/simulation/input-error.js';
import type { Scenario } from '../../src/simulation/scenario.js';
import { parseAssignment } from '../../src/teaching/homework/assignment.js';
import { LESSONS } from '../../src/teaching/lessons/lesson-files.js';
import { parsePlaylist, PLAYLISTS, type Playlist } from '../../src/teaching/lessons/playlist.js';
import { words } from '../../src/wording/app.js';
import { problems } from '../../src/wording/problems.js';
import { Match } from '../match/match.js';
import { platform } from '../platform/index.js';
import { complain, notify } from '../state/notices.js';
import { go, LINKED_SCREENS, route } from '../state/route.js';
import { addToClass } from './class-list.js';
import { assertPlanar, draft } from './draft.js';
import { openAssignment } from './homework.js';
import { isPreset, playMatch, presetSpec, specFor } from './matches.js';
import { openRule } from './own-rules.js';
import { keepPlaylist, startPlaylist } from './playlists.js';
import { openInStepper, stepperSpec } from './stepper.js';
import { tablePreview } from './table-preview.js';

const fromText = (name: string, text: string): OpenedFile => ({
  name,
  bytes: new TextEncoder().encode(text),
});

function openData(data: unknown, title: string | undefined): void {
  const record = isRecord(data) ? data : {};
  if (isRecord(record.adversary) && record.adversary.messages) {
    const scenario = parseScenario(data);
    openInStepper({ scenario: { ...scenario, name: scenario.name ?? title } });
    return;
  }
  if (route.value.screen === 'sandbox') {
    // The sandbox can hold a setting that is impossible, and explains it in place.
    draft.edit(isRecord(data) ? { adversary: { strategy: 'script' }, ...data } : data);
    return;
  }
  const scenario = parseScenario(data);
  assertPlanar(scenario);
  playMatch.value = new Match(specFor({ ...scenario, name: scenario.name ?? title }, record));
  go({ screen: 'play' });
}

function checkInClass(files: OpenedFile[]): void {
  go({ screen: 'class' });
  addToClass(files).catch(complain);
}

function openInLab(source: string): void {
  openRule(source);
  go({ screen: 'lab' });
}

function openPlaylist(playlist: Playlist): void {
  keepPlaylist(playlist);
  startPlaylist(playlist);
}

/** On any problem the open work stays as it was. */
function openOne(file: OpenedFile, isTitled: boolean): void {
  try {
    inFile(file.name, () => {
      if ('problem' in file) throw new InputError(file.problem);
      const isRule = isRuleFile(file.name, file.bytes);
      const content = (isRule ? readRule : readContent)(file.bytes);
      const title = isTitled ? file.name.slice(0, 200) : undefined;
      if (isTable(content)) {
        tablePreview.value = {
          name: file.name,
          table: content,
          open: (data) => openData(data, title),
        };
        return;
      }
      const { value, notes } = content;
      if (isRule) openInLab(String(value));
      else if (isArcadeRun(value) || kindOf(value) === 'hand-in') checkInClass([file]);
      else if (kindOf(value) === 'assignment') openAssignment(parseAssignment(value));
      else if (kindOf(value) === 'playlist') openPlaylist(parsePlaylist(value));
      else openData(value, title);
      if (notes.length > 0) notify(problems.inFile(file.name, notes.join(' ')));
    });
  } catch (error) {
    complain(error);
  }
}

export function openFiles(files: OpenedFile[]): void {
  if (files.length > 1 || (files.length === 1 && route.value.screen === 'class'))
    checkInClass(files);
  else if (files.length === 1) openOne(files[0], true);
}

export const chooseFiles = (): void => void platform.chooseFiles().then(openFiles, complain);

export const openPasted = (text: string): void =>
  openOne(fromText(words.notices.pasted, text), false);

/** Options may follow `?` or `#`. The second is not sent to a server, and so has no length limit. */
export const linkOptions = (): URLSearchParams =>
  new URLSearchParams(`${location.search.slice(1)}&${location.hash.slice(1)}`);

/** A daily's draw and stars take a search, so they are left to the level's screen. */
export const isLevel = (id: string) =>
  id === 'daily' || id === `puzzle-${dayOfDaily(id)}` || firstDaily(id) || findLevel(id);

export function followLink(): void {
  const options = linkOptions();
  const [level, lesson, scenario, rule] = ['level', 'lesson', 'scenario', 'rule'].map((name) =>
    options.get(name),
  );
  const [stepper, playlist, assignment] = ['stepper', 'playlist', 'assignment'].map((name) =>
    options.get(name),
  );
  const screen = LINKED_SCREENS.find((name) => name === options.get('screen'));
  // A link to `play` shows everyone the same preset, whatever sandbox they have saved.
  if (screen === 'play' || screen === 'sandbox') draft.showsOwn.value = screen === 'sandbox';
  if (screen) go({ screen });
  if (level !== null) {
    if (isLevel(level)) go({ screen: 'level', id: level });
    else notify(words.level.unknown(level), true);
  } else if (lesson !== null) {
    if (LESSONS.some(({ id }) => id === lesson)) go({ screen: 'lesson', id: lesson });
    else notify(words.lessons.unknown(lesson), true);
  } else if (playlist !== null && !playlist.startsWith('{')) {
    if (Object.hasOwn(PLAYLISTS, playlist)) startPlaylist(PLAYLISTS[playlist]);
    else notify(words.playlists.unknown(playlist), true);
  } else if ((playlist ?? assignment) !== null) {
    openOne(fromText(words.notices.link, playlist ?? assignment!), false);
  } else if (stepper !== null) {
    const spec = stepperSpec(stepper);
    if (spec) openInStepper(spec);
    else notify(words.stepper.unknown(stepper), true);
  } else if (scenario !== null && isPreset(scenario)) {
    playMatch.value = new Match(presetSpec(scenario));
    go({ screen: 'play' });
  } else if (scenario !== null) openOne(fromText(words.notices.link, scenario), false);
  else if (rule !== null) openOne(fromText(words.notices.linkedRule, rule), false);
}

export const linkTo = (scenario: Scenario): string =>
  `${location.origin}${location.pathname}#scenario=${encodeURIComponent(JSON.stringify(scenario))}`;

export const linkToRule = (source: string): string =>
  `${location.origin}${location.pathname}#rule=${encodeURIComponent(source)}`;
