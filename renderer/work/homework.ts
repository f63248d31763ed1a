// A student's open assignment, and their best run of each level.
import { computed } from '@preact/signals';
import { studentKey } from '../../src/frozen/starts/homework.js';
import { isPrediction } from '../../src/game/goals/goal.js';
import type { Level } from '../../src/game/levels/level.js';
import type { Scenario } from '../../src/simulation/scenario.js';
import { parseAssignment, type Assignment } from '../../src/teaching/homework/assignment.js';
import { go } from '../state/route.js';
import { savedHomework } from '../state/saved.js';

export const assignment = computed((): Assignment | null => {
  try {
    return parseAssignment(savedHomework.value.assignment);
  } catch {
    return null;
  }
});

/** Runs for other assignments, or under other names, are kept. */
export function openAssignment(opened: Assignment): void {
  savedHomework.update(() => ({ assignment: opened }));
  go({ screen: 'homework' });
}

const keyOf = (seed: number, student: string, level: string) =>
  `${seed} ${level} ${studentKey(student)}`;

export const bestRun = (seed: number, student: string, level: string) =>
  savedHomework.value.runs[keyOf(seed, student, level)];

export function keepRun(
  { id, homework, goal }: Level,
  replay: Scenario,
  score: number,
  stars: number,
): void {
  const key = keyOf(homework!.seed, homework!.student, id);
  // A prediction's result shows the answer, so only the first try can count.
  const toBeat = (old: number) => (isPrediction(goal) ? Infinity : old);
  savedHomework.update(({ runs }) =>
    !runs[key] || score > toBeat(runs[key].score)
      ? { runs: { ...runs, [key]: { score, stars, replay } } }
      : {},
  );
}
