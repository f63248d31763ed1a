// The rules that the user has written, and what is known of any rule.
import { computed, signal } from '@preact/signals';
import { EXAMPLE_RULES } from '../../assets/rules/index.js';
import { titleOf } from '../../src/formats/rule-file.js';
import { RULE_NAMES } from '../../src/protocol/rules.js';
import type { RuleChoice } from '../../src/simulation/scenario.js';
import { words } from '../../src/wording/app.js';
import type { EngineWorker } from '../engine/engine-worker.js';
import type { Findings } from '../engine/rule-service.js';
import { savedRules } from '../state/saved.js';

export const fromSource = (ruleSource: string): RuleChoice => ({ rule: 'custom', ruleSource });
export const BUILT_IN: RuleChoice[] = RULE_NAMES.map((rule) => ({ rule }));

export const keyOf = ({ rule, ruleSource, blend }: RuleChoice): string =>
  JSON.stringify([rule, ruleSource, blend]);

/** The lab is never empty: with nothing saved, it shows the first example. */
export const ownSources = computed(() => {
  const { sources } = savedRules.value;
  return sources.length > 0 ? sources : EXAMPLE_RULES.slice(0, 1);
});
export const openIndex = computed(() =>
  Math.min(savedRules.value.open, ownSources.value.length - 1),
);
export const openSource = computed(() => ownSources.value[openIndex.value]);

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

export const editOpenRule = (source: string): void =>
  savedRules.update(() => ({ sources: ownSources.value.with(openIndex.value, source) }));

/** A rule that is there already is opened, and not added twice. */
export function openRule(source: string): void {
  savedRules.update(({ sources }) => {
    const all = sources.includes(source) ? sources : [...sources, source];
    return { sources: all, open: all.indexOf(source) };
  });
}

/** The last that was deleted, until the window closes. */
export const deletedRules = signal<string[]>([]);

export function deleteOpenRule(): void {
  deletedRules.value = [...deletedRules.value, openSource.value];
  savedRules.update(() => ({ sources: ownSources.value.toSpliced(openIndex.value, 1) }));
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
