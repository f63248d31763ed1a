// The open matches.
import { signal } from '@preact/signals';
import { PRESET_FILES } from '../../assets/presets/index.js';
import { Random } from '../../src/adversary/random.js';
import { parseScenario } from '../../src/formats/scenario.js';
import { FORMATIONS } from '../../src/simulation/formations.js';
import type { Scenario } from '../../src/simulation/scenario.js';
import { Match } from '../match/match.js';
import { driven, isOpenToDrive, watched, type MatchSpec } from '../match/spec.js';
import { go } from '../state/route.js';

export type PresetName = keyof typeof PRESET_FILES;
export const isPreset = (name: string): name is PresetName => Object.hasOwn(PRESET_FILES, name);
export const PRESET_NAMES = Object.keys(PRESET_FILES).filter(isPreset);

/** The player drives unless the data names an adversary of its own. */
export const specFor = (scenario: Scenario, data: object): MatchSpec =>
  'adversary' in data && !isOpenToDrive(scenario) ? watched(scenario) : driven(scenario);

export function presetSpec(preset: PresetName): MatchSpec {
  const spec = { ...specFor(parseScenario(PRESET_FILES[preset]), PRESET_FILES[preset]), preset };
  // The very first picture already has a lie in it.
  return preset === 'one-liar'
    ? { ...spec, plan: [{ liar: 0, at: [3.8, -2.1], audience: [2] }] }
    : spec;
}

export function rerolled({ scenario, preset }: MatchSpec): MatchSpec {
  const seed = scenario.seed + 1;
  const robots = FORMATIONS.scatter(scenario.robots.length, 2, new Random(seed));
  return { ...driven({ ...scenario, robots, seed }), preset };
}

/** The preset, file or link that the sandbox opened last. */
export const playMatch = signal(new Match(presetSpec('one-liar')));
export const levelMatch = signal<Match | null>(null);

export function enterLevel(id: string, isFromDoor?: boolean): void {
  levelMatch.value = null;
  go({ screen: 'level', id, isFromDoor });
}
