// A playlist may show only some steps of a lesson.
import type { Lesson, Step } from './lesson-files.js';

/** The steps that can be left out singly, but for a question, which goes with its answer. */
export const partsOf = ({ steps }: Lesson): Step[][] =>
  steps.flatMap((step, i) => (steps[i - 1]?.ask ? [] : [step.ask ? [step, steps[i + 1]] : [step]]));

/** In the lesson's own order. Without `ids`, it is the whole lesson. */
export const withSteps = (lesson: Lesson, ids?: readonly string[]): Lesson => ({
  ...lesson,
  steps: partsOf(lesson)
    .filter((part) => !ids || part.some(({ id }) => ids.includes(id)))
    .flat(),
});
