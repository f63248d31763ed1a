// The pseudocode that a lesson shows: the algorithm's loop, or a part of the stepper's.
import type { Scenario } from '../../simulation/scenario.js';
import { words } from '../../wording/app.js';
import { thresholdsOf } from '../stepper/knowledge.js';

export const LISTINGS = {
  algorithm: ['loop', 'share', 'area', 'go', 'output'],
  echo: ['send', 'note', 'echo', 'accept'],
  bracha: ['init', 'on-init', 'on-echo', 'on-ready'],
  gather: ['init', 'values', 'S', 'T'],
} as const;

export function listingOf(name: keyof typeof LISTINGS, scenario: Scenario): Record<string, string> {
  const lines: Record<string, string> = {
    ...words.lessons.algorithm,
    ...words.stepper.code[scenario.network](thresholdsOf(scenario)),
  };
  return Object.fromEntries(LISTINGS[name].map((id) => [id, lines[id]]));
}
