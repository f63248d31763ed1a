import { signal } from '@preact/signals';
import { Check } from 'lucide-preact';
import { useEffect } from 'preact/hooks';
import type { Subject } from '../../src/teaching/lessons/facts.js';
import { LESSONS } from '../../src/teaching/lessons/lesson-files.js';
import { words } from '../../src/wording/app.js';
import { lessonText } from '../../src/wording/stories.js';
import { EngineWorker } from '../engine/engine-worker.js';
import { go } from '../state/route.js';
import { progress } from '../state/saved.js';
import { Cover, coverStep } from './lesson/cover.js';
import { subjectsOf } from './lesson/material.js';
import { PlaylistShelf } from './playlist/shelf.js';

const say = words.lessons;

const covers = signal<Record<string, Subject>>({});

async function loadCovers(worker: EngineWorker): Promise<void> {
  for (const lesson of LESSONS.filter(({ id }) => !(id in covers.peek()))) {
    const subjects = await subjectsOf(lesson, [coverStep(lesson)], worker);
    if (!subjects) return;
    covers.value = { ...covers.peek(), [lesson.id]: subjects[0] };
  }
}

export function LessonsScreen() {
  useEffect(() => {
    const worker = new EngineWorker();
    void loadCovers(worker);
    return () => worker.cancel();
  }, []);
  return (
    <div class="page">
      <header>
        <h2>{say.title}</h2>
        <p class="quiet">{say.lead}</p>
      </header>
      <PlaylistShelf />
      <div class="columns roomy">
        {LESSONS.map((lesson, index) => {
          const { id, steps } = lesson;
          return (
            <button
              key={id}
              type="button"
              class="tile"
              data-lesson={id}
              onClick={() => go({ screen: 'lesson', id })}
            >
              <span class="cover" aria-hidden="true">
                {covers.value[id] && <Cover lesson={lesson} subject={covers.value[id]} />}
              </span>
              <strong>{say.numbered(index + 1, lessonText(id).title)}</strong>
              <span class="score">
                {progress.value.lessons.includes(id) ? (
                  <Check role="img" aria-label={say.done} />
                ) : (
                  say.steps(steps.length)
                )}
              </span>
              <span class="blurb">{lessonText(id).blurb}</span>
            </button>
          );
        })}
      </div>
    </div>
  );
}
