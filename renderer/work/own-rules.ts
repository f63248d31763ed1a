// The rules that the user has written, and what is known of any rule.
import { batch, computed, signal } from '@preact/signals';
import { EXAMPLE_RULES } from '../../assets/rules/index.js';
import { titleOf } from '../../src/formats/rule-file.js';
import { RULE_NAMES } from '../../src/protocol/rules.js';
import type { RuleChoice } from '../../src/simulation/scenario.js';
import { words } from '../../src/wording/app.js';
import type { EngineWorker } from '../engine/engine-worker.js';
import type { Findings } from '../engine/rule-service.js';
import { savedRules } from '../state/saved.js';
import { withHeld, type Held } from './held.js';

export const fromSource = (ruleSource: string): RuleChoice => ({ rule: 'custom', ruleSource });
export const BUILT_IN: RuleChoice[] = RULE_NAMES.map((rule) => ({ rule }));

export const keyOf = ({ rule, ruleSource, blend }: RuleChoice): string =>
  JSON.stringify([rule, ruleSource, blend]);

/** Null until this tab has opened the lab. */
export const heldRule = signal<Held<string> | null>(null);

/** The lab is never empty: with nothing saved, it shows the first example. */
const shelf = computed(() => {
  const { sources, open } = savedRules.value;
  const latest = { place: open, value: sources[open] ?? sources.at(-1) ?? EXAMPLE_RULES[0] };
  return withHeld(sources, heldRule.value ?? latest);
});
export const ownSources = computed(() => shelf.value.list);
export const openIndex = computed(() => shelf.value.place);
export const openSource = computed(() => ownSources.value[openIndex.value]);

/** From now on, what other tabs do does not change the rule that this one shows. */
export function holdOpenRule(): void {
  heldRule.value ??= { place: openIndex.value, value: openSource.value };
}

function show(sources: string[], place: number): void {
  batch(() => {
    heldRule.value = { place, value: sources[place] ?? EXAMPLE_RULES[0] };
    savedRules.update(() => ({ sources, open: place }));
  });
}

/** The rules to offer beside the built-in ones. */
export const ownRules = computed(() => [...new Set(savedRules.value.sources)].map(fromSource));

export function ownTitle(source: string, index = ownSources.value.indexOf(source)): string {
  const title = titleOf(source);
  const earlier = ownSources.value
    .slice(0, Math.max(0, index))
    .filter((other) => titleOf(other) === title);
  return words.lab.numbered(title ?? words.lab.untitled, earlier.length + 1);
}

export function ruleTitle({ rule, ruleSource }: RuleChoice): string {
  if (rule !== 'custom') return words.rule(rule);
  return ruleSource === undefined ? words.lab.blend : words.lab.yours(ownTitle(ruleSource));
}

export const chooseRule = (place: number): void => show(ownSources.value, place);

export const editOpenRule = (source: string): void =>
  show(ownSources.value.with(openIndex.value, source), openIndex.value);

/** A rule that is there already is opened, and not added twice. */
export function openRule(source: string): void {
  const { list, place } = withHeld(savedRules.value.sources, { place: 0, value: source });
  show(list, place);
}

/** The last that was deleted, until the window closes. */
export const deletedRules = signal<string[]>([]);

export function deleteOpenRule(): void {
  deletedRules.value = [...deletedRules.value, openSource.value];
  const left = ownSources.value.toSpliced(openIndex.value, 1);
  show(left, Math.max(0, Math.min(openIndex.value, left.length - 1)));
}

export function restoreRule(): void {
  openRule(deletedRules.value.at(-1)!);
  deletedRules.value = deletedRules.value.slice(0, -1);
}

/** By `keyOf`. A duel in the lab puts its result here too. */
export const knownFindings = signal<ReadonlyMap<string, Findings>>(new Map());

export function remember(rule: RuleChoice, findings: Findings): void {
  knownFindings.value = new Map(knownFindings.peek()).set(keyOf(rule), findings);
}

/** Undefined if the worker is cancelled first. */
export async function findingsFor(
  rule: RuleChoice,
  worker: EngineWorker,
): Promise<Findings | undefined> {
  const known = knownFindings.peek().get(keyOf(rule));
  const findings = known ?? (await worker.ask((engine) => engine.worstKnown(rule)));
  if (findings && !known) remember(rule, findings);
  return findings;
}
