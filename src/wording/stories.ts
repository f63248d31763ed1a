// The prose of levels and lessons. `$…$` is a formula, and `[[name]]` is a fact from the engine.
import lessons from './lessons.json';
import levels from './levels.json';

interface LevelText {
  title: string;
  goal: string;
  /** What is new in this level. */
  tip?: string;
  hints: string[];
  debrief: string;
}

interface LessonText {
  title: string;
  blurb: string;
  steps: Record<string, { text: string; choices?: string[]; departs?: string }>;
}

const LEVELS: Record<string, LevelText> = levels;
const LESSONS: Record<string, LessonText> = lessons;

export const levelText = (id: string): LevelText => LEVELS[/^(daily|puzzle)-/.exec(id)?.[1] ?? id];
export const lessonText = (id: string): LessonText => LESSONS[id];
