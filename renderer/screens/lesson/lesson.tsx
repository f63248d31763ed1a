import { batch, useComputed, useSignal } from '@preact/signals';
import { ArrowLeft, ChevronLeft, ChevronRight } from 'lucide-preact';
import { useContext, useEffect, useRef, useState } from 'preact/hooks';
import type { Point } from '../../../src/geometry/point.js';
import type { ScreenPoint } from '../../../src/physics/screen-point.js';
import type { Subject } from '../../../src/teaching/lessons/facts.js';
import { findLesson, LESSONS, type Lesson } from '../../../src/teaching/lessons/lesson-files.js';
import { rightChoice, withFacts } from '../../../src/teaching/lessons/lesson.js';
import { withSteps } from '../../../src/teaching/lessons/parts.js';
import { listingOf } from '../../../src/teaching/lessons/pseudocode.js';
import { words } from '../../../src/wording/app.js';
import { SOURCES } from '../../../src/wording/sources.js';
import { lessonText } from '../../../src/wording/stories.js';
import type { ArenaView } from '../../canvas/arena-view.js';
import { EngineWorker } from '../../engine/engine-worker.js';
import { useCommands } from '../../input/commands.js';
import { SvgDrawing } from '../../scene/svg.js';
import { hidesPanels, palette } from '../../state/display.js';
import { go } from '../../state/route.js';
import { progress } from '../../state/saved.js';
import { SlideContext } from '../../state/slide.js';
import { Arena } from '../../widgets/arena.js';
import { CodeLines } from '../../widgets/code-lines.js';
import { Button } from '../../widgets/controls.js';
import { ExportButton } from '../../widgets/export-dialog.js';
import { Prose } from '../../widgets/prose.js';
import { openInSandbox } from '../../work/draft.js';
import { openInStepper } from '../../work/stepper.js';
import { exposedIn, ExposureReadout } from './exposure.js';
import { subjectsOf } from './material.js';
import { proofOf, ProofReadout } from './proof.js';
import { stepDrawing } from './step-drawing.js';
import { stepPicture } from './step-picture.js';

const say = words.lessons;

interface Props {
  lesson: Lesson;
  /** One for each step. */
  subjects: Subject[];
}

/** How the question of the step before turned out. */
function Answer({ lesson, subjects, index, guess }: Props & { index: number; guess?: number }) {
  const asked = lesson.steps[index - 1];
  if (!asked?.ask) return null;
  const { choices = [] } = lessonText(lesson.id).steps[asked.id];
  const right = rightChoice(asked.ask, subjects[index]);
  const text =
    guess === undefined
      ? say.answer(choices[right])
      : guess === right
        ? say.right(choices[right])
        : say.wrong(choices[guess], choices[right]);
  return (
    <p class={`answer ${guess === right ? 'right' : ''}`} data-testid="answer">
      {text}
    </p>
  );
}

function Slides({ lesson, subjects }: Props) {
  const slide = useContext(SlideContext);
  const place = useSignal(slide?.startsAtEnd ? lesson.steps.length - 1 : 0);
  const q = useSignal<Point | null>(null);
  const [guesses, setGuesses] = useState<Record<number, number>>({});
  const picture = useComputed(() =>
    stepPicture(lesson.steps[place.value], subjects[place.value], q.value),
  );
  const view = useRef<ArenaView | null>(null);
  const index = place.value;
  const step = lesson.steps[index];
  const { text, choices, departs } = lessonText(lesson.id).steps[step.id];
  const proof = proofOf(step, subjects[index], q.value);
  const exposed = exposedIn(step, subjects[index], q.value);
  const drawing = stepDrawing(step, subjects[index]);
  const scenario = lesson.scenes[step.scene];
  const handle = picture.value.liars.find(({ kind }) => kind === 'handle')?.at;
  const isLast = index === lesson.steps.length - 1;
  const whole = findLesson(lesson.id);
  const next = LESSONS.at(LESSONS.indexOf(whole) + 1);

  useEffect(() => {
    if (isLast && lesson.steps.length === whole.steps.length)
      progress.update(({ lessons }) => ({ lessons: [...new Set([...lessons, lesson.id])] }));
  }, [isLast]);

  const turnTo = (other: number) =>
    batch(() => {
      // Each step's sentence is about its own target, while the proof's q stays where it was put.
      if (exposed) q.value = null;
      place.value = other;
    });
  const back = () => (place.value > 0 ? turnTo(place.value - 1) : slide?.previous());
  const forward = () => {
    if (place.value < lesson.steps.length - 1) turnTo(place.value + 1);
    else if (slide) slide.next();
    else go(next ? { screen: 'lesson', id: next.id } : { screen: 'lessons' });
  };
  const guess = (choice: number) =>
    choices?.[choice] && setGuesses({ ...guesses, [index]: choice });
  const moveQ = (spot: ScreenPoint) => (q.value = view.current!.motion.lens.toWorld(spot));
  const steer = ({ x, y }: ScreenPoint) => {
    const from = view.current!.motion.lens.toArena(handle!);
    moveQ({ x: from.x + x / 2, y: from.y + y / 2 });
  };
  useCommands({
    back,
    left: back,
    forward,
    right: forward,
    confirm: forward,
    pause: forward,
    // A clicker's third button.
    step: () => (hidesPanels.value = !hidesPanels.value),
    digit: (digit) => guess(digit - 1),
    steer: handle ? steer : undefined,
  });

  return (
    <div class="table lesson">
      <div class="stage">
        {drawing ? (
          <div class="drawing">
            <SvgDrawing drawing={drawing} palette={palette.value} />
          </div>
        ) : (
          <Arena
            picture={picture}
            onView={(made) => (view.current = made)}
            gestures={{
              canDrag: ({ kind }) => kind === 'liar' && handle !== undefined,
              drag: (_, to) => moveQ(to),
            }}
          />
        )}
        <footer class="source" data-testid="source">
          <p>{SOURCES[step.source]}</p>
          {departs && (
            <p class="departs">
              <strong>{say.departs}</strong> {departs}
            </p>
          )}
          <ExportButton scenario={scenario} view={view} drawing={drawing} />
        </footer>
      </div>
      <aside class="panel" aria-label={words.header.panel}>
        <div class="picker">
          <Button
            label={say.all}
            icon={ArrowLeft}
            iconOnly
            onClick={() => go({ screen: 'lessons' })}
          />
          <h2>{lessonText(lesson.id).title}</h2>
        </div>
        <progress
          value={index + 1}
          max={lesson.steps.length}
          aria-label={say.place(index + 1, lesson.steps.length)}
        />
        <div class="story" tabIndex={0} data-testid="story" data-step={step.id}>
          <div aria-live="polite">
            <Answer lesson={lesson} subjects={subjects} index={index} guess={guesses[index - 1]} />
            <Prose text={withFacts(text, subjects[index])} />
          </div>
          {choices && (
            <div class="choices" role="group" aria-label={say.predict}>
              {choices.map((choice, i) => (
                <button
                  key={choice}
                  type="button"
                  class="button"
                  aria-pressed={guesses[index] === i}
                  onClick={() => guess(i)}
                >
                  <kbd aria-hidden="true">{i + 1}</kbd>
                  {choice}
                </button>
              ))}
            </div>
          )}
          {step.code && (
            <section class="readout pseudocode" aria-label={say.code}>
              <CodeLines lines={listingOf(step.code.of, scenario)} current={step.code.at} />
            </section>
          )}
          {proof && !choices && <ProofReadout proof={proof} />}
          {exposed && !choices && <ExposureReadout exposed={exposed} />}
        </div>
        <div class="row">
          <Button
            label={say.back}
            icon={ChevronLeft}
            iconOnly
            command="back"
            disabled={index === 0 && !slide}
            onClick={back}
          />
          {scenario.adversary.messages ? (
            <Button label={say.toStepper} onClick={() => openInStepper({ scenario })} />
          ) : (
            <Button label={say.toSandbox} onClick={() => openInSandbox(scenario)} />
          )}
          <Button
            label={
              isLast && !slide
                ? next
                  ? say.nextLesson
                  : say.finish
                : choices
                  ? say.reveal
                  : say.next
            }
            icon={ChevronRight}
            isPrimary
            onClick={forward}
          />
        </div>
      </aside>
    </div>
  );
}

export function LessonScreen({ id, steps }: { id: string; steps?: string[] }) {
  const [lesson] = useState(() => withSteps(findLesson(id), steps));
  const [subjects, setSubjects] = useState<Subject[]>();
  useEffect(() => {
    const worker = new EngineWorker();
    void subjectsOf(lesson, lesson.steps, worker).then(setSubjects);
    return () => worker.cancel();
  }, []);
  return subjects ? (
    <Slides lesson={lesson} subjects={subjects} />
  ) : (
    <progress class="waiting" aria-label={words.working} />
  );
}
