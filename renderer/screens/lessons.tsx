import { Check } from 'lucide-preact';
import { LESSONS } from '../../src/formats/lessons.js';
import { words } from '../../src/wording/app.js';
import { lessonText } from '../../src/wording/stories.js';
import { go } from '../state/route.js';
import { progress } from '../state/saved.js';

const say = words.lessons;

export function LessonsScreen() {
  return (
    <div class="page">
      <header>
        <h2>{say.title}</h2>
        <p class="quiet">{say.lead}</p>
      </header>
      <div class="columns roomy">
        {LESSONS.map(({ id, steps }, index) => (
          <button
            key={id}
            type="button"
            class="tile"
            data-lesson={id}
            onClick={() => go({ screen: 'lesson', id })}
          >
            <span class="badge">{index + 1}</span>
            <strong>{lessonText(id).title}</strong>
            <span class="score">
              {progress.value.lessons.includes(id) ? (
                <Check role="img" aria-label={say.done} />
              ) : (
                say.steps(steps.length)
              )}
            </span>
            <span class="blurb">{lessonText(id).blurb}</span>
          </button>
        ))}
      </div>
    </div>
  );
}
