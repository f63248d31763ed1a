import { findLesson, type Step } from '../../../src/formats/lessons.js';
import { partsOf, withSteps } from '../../../src/formats/lesson-parts.js';
import { words } from '../../../src/wording/app.js';
import { lessonText } from '../../../src/wording/stories.js';

const say = words.playlists;

/** A step's first paragraph as plain text, without the numbers that need its run. */
const opening = (text: string) =>
  text
    .split('\n')[0]
    .replace(/\[\[\w+(?:=(\w+))?\]\]/g, (_, word?: string) => word ?? '…')
    .replace(/\$([^$]*)\$/g, (_, formula: string) => (formula.includes('\\') ? '…' : formula))
    .replaceAll('*', '');

interface Props {
  lesson: string;
  steps?: string[];
  /** Without steps, the whole lesson is shown. */
  onChange: (steps?: string[]) => void;
}

export function StepPicker({ lesson: id, steps, onChange }: Props) {
  const lesson = findLesson(id);
  const shown = withSteps(lesson, steps).steps;
  const toggle = (part: Step[]) => {
    const kept = lesson.steps.filter((step) => shown.includes(step) !== part.includes(step));
    onChange(kept.length < lesson.steps.length ? kept.map((step) => step.id) : undefined);
  };
  return (
    <div class="steps" role="group" aria-label={say.stepsOf(lessonText(id).title)}>
      <span class="quiet small">{say.steps}</span>
      {partsOf(lesson).map((part) => {
        const isOn = shown.includes(part[0]);
        return (
          <button
            key={part[0].id}
            type="button"
            class="mini"
            title={opening(lessonText(id).steps[part[0].id].text)}
            aria-pressed={isOn}
            disabled={isOn && shown.length === part.length}
            onClick={() => toggle(part)}
          >
            {part.map((step) => lesson.steps.indexOf(step) + 1).join('–')}
          </button>
        );
      })}
    </div>
  );
}
