import { findLesson, type Step } from '../../../src/teaching/lessons/lesson-files.js';
import { withoutFacts } from '../../../src/teaching/lessons/lesson.js';
import { partsOf, withSteps } from '../../../src/teaching/lessons/parts.js';
import { words } from '../../../src/wording/app.js';
import { lessonText } from '../../../src/wording/stories.js';
import { plainText } from '../../widgets/prose.js';

const say = words.playlists;

const opening = (text: string) => plainText(withoutFacts(text.split('\n')[0]));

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
