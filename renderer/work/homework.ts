// A student's open assignment, and their best run of each level.
import { computed, signal } from '@preact/signals';
import type { Stored } from '../../src/formats/stored/registry.js';
import { studentKey } from '../../src/frozen/starts/homework.js';
import { isPrediction } from '../../src/game/goals/goal.js';
import type { Level } from '../../src/game/levels/level.js';
import { attempt } from '../../src/simulation/input-error.js';
import type { Scenario } from '../../src/simulation/scenario.js';
import { parseAssignment, type Assignment } from '../../src/teaching/homework/assignment.js';
import { go } from '../state/route.js';
import { savedHomework } from '../state/saved.js';

type Homework = Pick<Stored['homework'], 'assignment' | 'student'>;

/** The assignment that this tab has open, and for whom. Until it has one, it follows what is saved. */
export const heldHomework = signal<Homework | null>(null);
const open = computed((): Homework => heldHomework.value ?? savedHomework.value);

/** An `InputError` if a saved assignment cannot be read, as when a newer build has added its levels. */
export const assignment = computed(() =>
  open.value.assignment ? attempt(() => parseAssignment(open.value.assignment)) : null,
);
export const studentName = computed(() => open.value.student);

/** From now on, what other tabs do does not change this one's assignment or name. */
export function holdHomework(changes: Partial<Homework> = {}): void {
  heldHomework.value = {
    assignment: open.value.assignment,
    student: open.value.student,
    ...changes,
  };
}

function change(changes: Partial<Homework>): void {
  holdHomework(changes);
  savedHomework.update(() => changes);
}

export const signHomework = (student: string): void => change({ student });

/** Runs for other assignments, or under other names, are kept. */
export function openAssignment(opened: Assignment): void {
  change({ assignment: opened });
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
      ? { runs: { ...runs, [key]: { ...runs[key], score, stars, replay } } }
      : {},
  );
}
