// How a tab's open work comes back after a reload or a crash.
import { effect } from '@preact/signals';
import * as z from 'zod';
import { parseInstructions } from '../../src/formats/message-script.js';
import { parseMoves } from '../../src/formats/scenario-schema.js';
import { parseScenario } from '../../src/formats/scenario.js';
import { parseWith } from '../../src/formats/schema.js';
import type { Stored } from '../../src/formats/stored/registry.js';
import { findLevel, LAST_ACT } from '../../src/game/campaign/campaign.js';
import { InputError } from '../../src/simulation/input-error.js';
import { homeworkLevel } from '../../src/teaching/homework/assignment.js';
import { findLesson } from '../../src/teaching/lessons/lesson-files.js';
import { parsePlaylist } from '../../src/teaching/lessons/playlist.js';
import { words } from '../../src/wording/app.js';
import { Match } from '../match/match.js';
import { driven, type MatchSpec } from '../match/spec.js';
import { messageOf } from '../state/notices.js';
import { go, LINKED_SCREENS, OTHER_SCREENS, route, type Route } from '../state/route.js';
import { savedPlaylists, savedSession } from '../state/saved.js';
import { arcadeRun, resumeRun } from './arcade-run.js';
import { draft, parseVersion } from './draft.js';
import type { Held } from './held.js';
import { heldHomework } from './homework.js';
import { levelMatch, playMatch } from './matches.js';
import { isLevel } from './opening.js';
import { heldRule } from './own-rules.js';
import { heldPlaylist } from './playlists.js';
import { stepperRun, StepperRun } from './stepper.js';

type Session = Stored['session'];

function parseRoute(data: NonNullable<Session['route']>): Route {
  const screens = [
    ...LINKED_SCREENS,
    ...OTHER_SCREENS,
    'level',
    'lesson',
    'playlist',
    'act-card',
    'act-end',
  ] as const;
  const screen = parseWith(z.enum(screens), data.screen, ['screen']);
  const { id = '', index = 0, startsAtEnd = false } = data;
  if (screen === 'level' && !isLevel(id)) throw new InputError(words.level.unknown(id));
  if (screen === 'lesson' && !findLesson(id)) throw new InputError(words.lessons.unknown(id));
  if (screen === 'level' || screen === 'lesson') return { ...data, screen, id };
  if (screen === 'act-card' || screen === 'act-end')
    return { ...data, screen, act: parseWith(z.int().min(1).max(LAST_ACT), data.act, ['act']) };
  if (screen !== 'playlist') return { ...data, screen };
  return { ...data, screen, index, startsAtEnd, playlist: parsePlaylist(data.playlist) };
}

const movesIn = (moves: unknown[][] | null) => moves && parseMoves(moves, ['moves']);

function resumePlay({ scenario, moves, ...rest }: NonNullable<Session['play']>): void {
  playMatch.value = new Match({
    ...rest,
    scenario: parseScenario(scenario),
    moves: movesIn(moves),
  });
}

function resumeLevel(stored: NonNullable<Session['levelMatch']>): void {
  const { id, homework, moves, solution, ...rest } = stored;
  const level = homework ? homeworkLevel(id, homework.seed, homework.student).level : findLevel(id);
  if (!level) throw new InputError(words.level.unknown(id));
  levelMatch.value = new Match({
    ...driven(level.scenario, movesIn(moves) ?? []),
    ...rest,
    level,
    solution: solution && parseMoves(solution, ['solution']),
  });
}

function storedLevel({ scenario, level, ...rest }: MatchSpec): Session['levelMatch'] {
  return { ...rest, id: level!.id, homework: level!.homework };
}

function resumeArcade({ seed, waves, standing }: NonNullable<Session['arcade']>): void {
  resumeRun({ seed, standing, waves: waves.map((moves) => parseMoves(moves, ['waves'])) });
}

function resumeStepper({ spec, branches, ...rest }: NonNullable<Session['stepper']>): void {
  stepperRun.value = StepperRun.at({
    ...rest,
    spec: { ...spec, scenario: parseScenario(spec.scenario) },
    branches: branches.map((branch) => parseInstructions(branch, ['branches'])),
  });
}

function playlistAt(place = -1): Held<unknown> | null {
  const value = savedPlaylists.value.playlists[place];
  return value ? { place, value } : null;
}

/**
 * Returns whether the screen that was open is back. A part that cannot be reopened is reported, and
 * holds up neither the other parts nor the app.
 */
export async function resumeSession(): Promise<boolean> {
  const session = savedSession.value;
  const causes: string[] = [];
  function resume<Part>(part: Part | null | undefined, open: (part: Part) => void): boolean {
    try {
      if (part) open(part);
      return Boolean(part);
    } catch (error) {
      causes.push(messageOf(error));
      return false;
    }
  }

  heldRule.value = session.rule ?? null;
  heldHomework.value = session.homework ?? null;
  heldPlaylist.value = session.playlist ?? playlistAt(session.route?.place);
  resume(session.sandbox, ({ scenario, moves }) =>
    draft.resume(parseVersion({ draft: scenario, moves })),
  );
  const isSamePage = session.address === location.href;
  if (isSamePage) {
    resume(session.play, resumePlay);
    draft.showsOwn.value = session.showsOwnSandbox ?? session.route?.screen !== 'play';
    resume(session.levelMatch, resumeLevel);
    resume(session.arcade, resumeArcade);
    resume(session.stepper, resumeStepper);
  }
  const isBack = isSamePage && resume(session.route, (stored) => go(parseRoute(stored)));
  if (causes.length > 0)
    await savedSession.setAside((place) => words.notices.notResumed(causes[0], place));
  return isBack;
}

export function keepSession(): void {
  effect(() => {
    const [run, level] = [arcadeRun.value, levelMatch.value];
    const open: Partial<Session> = {
      address: location.href,
      route: route.value,
      play: playMatch.value.snapshot.value,
      levelMatch: level ? storedLevel(level.snapshot.value) : undefined,
      arcade: run?.match ? { seed: run.seed, waves: run.waves, standing: run.standing } : undefined,
      stepper: stepperRun.value?.place,
      sandbox: draft.own.value,
      showsOwnSandbox: draft.showsOwn.value,
      rule: heldRule.value,
      playlist: heldPlaylist.value,
      homework: heldHomework.value,
    };
    savedSession.update(() => open);
  });
}
