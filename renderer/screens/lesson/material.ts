import type { Run } from '../../../src/simulation/record.js';
import type { Subject } from '../../../src/teaching/lessons/facts.js';
import type { Lesson, Step } from '../../../src/teaching/lessons/lesson-files.js';
import { subjectOf } from '../../../src/teaching/lessons/lesson.js';
import type { EngineWorker } from '../../engine/engine-worker.js';

/** Runs the scenes that these steps of a lesson show, and gives what each step is about. */
export function subjectsOf(
  { scenes }: Lesson,
  steps: Step[],
  worker: EngineWorker,
): Promise<Subject[] | undefined> {
  return worker.ask(async (engine) => {
    const runs: Record<string, Run> = {};
    for (const { scene } of steps) runs[scene] ??= (await engine.compare(scenes[scene])).run;
    return steps.map((step) => subjectOf(step, scenes, runs));
  });
}
