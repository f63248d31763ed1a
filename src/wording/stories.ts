// The prose of levels and lessons. `$…$` is a formula, and `[[name]]` is a fact from the engine.
import { byFileName } from '../basics/bundled.js';

interface LevelText {
  title: string;
  /** What is wanted, and not how to get it. */
  goal: string;
  /** The liar's own words: at the start, and after a win. */
  voice?: string;
  gloat?: string;
  /** What is new in this level. */
  tip?: string;
  /** The idea behind the level, which holds in any round. */
  hints: string[];
  /** Hints about the starting position, which are given only in round 1. */
  opening?: string[];
  /** What the level showed, in plain words. */
  debrief: string;
  /** The mathematics and the paper's terms, behind "Tell me more". */
  more?: string;
}

interface LessonText {
  title: string;
  blurb: string;
  steps: Record<string, { text: string; choices?: string[]; departs?: string }>;
}

const LEVELS = byFileName(
  import.meta.glob<LevelText>('./levels/*.json', { eager: true, import: 'default' }),
);
const LESSONS = byFileName(
  import.meta.glob<LessonText>('./lessons/*.json', { eager: true, import: 'default' }),
);

function textIn<Text>(texts: Map<string, Text>, folder: string, id: string): Text {
  const text = texts.get(id);
  if (!text) throw new Error(`The file src/wording/${folder}/${id}.json is missing.`);
  return text;
}

/** All dailies of one kind share their words. */
export const levelText = (id: string): LevelText =>
  textIn(LEVELS, 'levels', /^(daily|puzzle)-\d/.exec(id)?.[1] ?? id);
export const lessonText = (id: string): LessonText => textIn(LESSONS, 'lessons', id);
