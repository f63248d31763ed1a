import { formatScenario } from '../../src/formats/scenario.js';
import { replayOf } from '../../src/game/levels/level.js';
import type { Scenario } from '../../src/simulation/scenario.js';
import { words } from '../../src/wording/app.js';
import type { Match } from '../match/match.js';
import { platform } from '../platform/index.js';
import { messageOf, notify } from '../state/notices.js';
import { settings } from '../state/saved.js';

/** A name that every file system takes. */
export const fileName = (title: string | undefined, extension: string): string =>
  `${
    (title ?? '')
      .replace(/\.\w{2,12}$/, '')
      .replace(/[^\p{L}\p{N}]+/gu, '-')
      .slice(0, 60)
      .replace(/^-|-$/g, '') || 'ballmidpoint'
  }.${extension}`;

export async function save(name: string, content: string | Promise<Blob> | Blob): Promise<void> {
  try {
    const bytes = new Uint8Array(await new Blob([await content]).arrayBuffer());
    const saved = await platform.saveFile(name, bytes);
    if (saved) notify(words.export.saved(saved));
  } catch (error) {
    notify(words.export.failed(name, messageOf(error)), true);
  }
}

/** The byte-order mark makes a spreadsheet read the names as UTF-8. */
export const saveCsv = (title: string | undefined, csv: string): Promise<void> =>
  save(fileName(title, 'csv'), `\uFEFF${csv}`);

export const saveScenario = (scenario: Scenario): Promise<void> =>
  save(fileName(scenario.name, 'json'), formatScenario(scenario));

export const playerName = (): string | undefined => settings.value.player.trim() || undefined;

/** Only the player's own run of a level is credited to it. */
export function replayOfMatch({ spec, run, isAssisted, state }: Match): Scenario {
  return replayOf(spec.scenario, run.value, {
    player: spec.level?.homework?.student ?? playerName(),
    assignment: spec.level?.homework?.seed,
    guesses: state.guesses.length > 0 ? state.guesses : undefined,
    level: isAssisted.value ? undefined : spec.level?.id,
  });
}

export function saveCredited(replay: Scenario, title: string | undefined): Promise<void> {
  const name = fileName([title, replay.player].filter(Boolean).join(' '), 'ballmidpoint');
  return save(name, formatScenario(replay));
}

export function saveReplay(match: Match): Promise<void> {
  const replay = replayOfMatch(match);
  return saveCredited(replay, match.spec.level?.id ?? replay.name ?? match.spec.preset);
}
