import { batch, useComputed, useSignal } from '@preact/signals';
import { ArrowLeft, ChevronLeft, ChevronRight } from 'lucide-preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { LESSONS, type Lesson } from '../../../src/formats/lessons.js';
import { answerTo, subjectOf, withFacts } from '../../../src/game/lesson.js';
import type { Point } from '../../../src/geometry/point.js';
import { FRAMINGS } from '../../../src/physics/lens.js';
import { limited, type ScreenPoint } from '../../../src/physics/screen-point.js';
import { words } from '../../../src/wording/app.js';
import { lessonText } from '../../../src/wording/stories.js';
import { EngineWorker } from '../../engine/engine-worker.js';
import { useCommands } from '../../input/commands.js';
import type { ArenaView } from '../../canvas/arena-view.js';
import { hidesPanels } from '../../state/display.js';
import { openInSandbox } from '../../work/draft.js';
import { go } from '../../state/route.js';
import { progress } from '../../state/saved.js';
import { Arena } from '../../widgets/arena.js';
import { Button } from '../../widgets/controls.js';
import { ExportButton } from '../../widgets/export-dialog.js';
import { Prose } from '../../widgets/prose.js';
import { ExposureReadout } from './exposure.js';
import { ProofReadout } from './proof.js';
import { exposedIn, proofOf, runScenes, stepPicture, type Material } from './step-picture.js';

const say = words.lessons;

interface Props {
  lesson: Lesson;
  material: Material;
}

/** How the question of the step before turned out. */
function Answer({ lesson, material, index, guess }: Props & { index: number; guess?: number }) {
  const asked = lesson.steps[index - 1];
  if (!asked?.ask) return null;
  const { choices = [] } = lessonText(lesson.id).steps[asked.id];
  const right = answerTo(asked.ask, subjectOf(lesson.steps[index], material.runs));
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

function Slides({ lesson, material }: Props) {
  const [place, q] = [useSignal(0), useSignal<Point | null>(null)];
  const [guesses, setGuesses] = useState<Record<number, number>>({});
  const picture = useComputed(() => stepPicture(lesson.steps[place.value], material, q.value));
  const view = useRef<ArenaView | null>(null);
  const index = place.value;
  const step = lesson.steps[index];
  const { text, choices } = lessonText(lesson.id).steps[step.id];
  const proof = proofOf(step, material, q.value);
  const exposed = exposedIn(step, material, q.value);
  const handle = exposed?.target ?? proof?.q;
  const isLast = index === lesson.steps.length - 1;
  const next = LESSONS.at(LESSONS.indexOf(lesson) + 1);

  useEffect(() => {
    if (isLast)
      progress.update(({ lessons }) => ({ lessons: [...new Set([...lessons, lesson.id])] }));
  }, [isLast]);

  const turnTo = (other: number) =>
    batch(() => {
      // Each step's sentence is about its own target, while the proof's q stays where it was put.
      if (exposed) q.value = null;
      place.value = other;
    });
  const back = () => turnTo(Math.max(0, place.value - 1));
  const forward = () => {
    if (place.value < lesson.steps.length - 1) turnTo(place.value + 1);
    else go(next ? { screen: 'lesson', id: next.id } : { screen: 'lessons' });
  };
  const guess = (choice: number) =>
    choices?.[choice] && setGuesses({ ...guesses, [index]: choice });
  const moveQ = (spot: ScreenPoint) =>
    (q.value = view.current!.motion.lens.toWorld(
      exposed ? spot : limited(spot, FRAMINGS.open.ballSize),
    ));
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
        <Arena
          picture={picture}
          onView={(made) => (view.current = made)}
          gestures={{
            canDrag: ({ kind }) => kind === 'liar' && handle !== undefined,
            drag: (_, to) => moveQ(to),
          }}
        />
        <div class="corner">
          <ExportButton scenario={lesson.scenes[step.scene]} view={view} />
        </div>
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
            <Answer lesson={lesson} material={material} index={index} guess={guesses[index - 1]} />
            <Prose text={withFacts(text, subjectOf(step, material.runs))} />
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
          {proof && !choices && <ProofReadout proof={proof} />}
          {exposed && !choices && <ExposureReadout exposed={exposed} />}
        </div>
        <div class="row">
          <Button
            label={say.back}
            icon={ChevronLeft}
            iconOnly
            command="back"
            disabled={index === 0}
            onClick={back}
          />
          <Button label={say.toSandbox} onClick={() => openInSandbox(lesson.scenes[step.scene])} />
          <Button
            label={isLast ? (next ? say.nextLesson : say.finish) : choices ? say.reveal : say.next}
            icon={ChevronRight}
            isPrimary
            onClick={forward}
          />
        </div>
      </aside>
    </div>
  );
}

export function LessonScreen({ id }: { id: string }) {
  const lesson = LESSONS.find((each) => each.id === id)!;
  const [material, setMaterial] = useState<Material>();
  useEffect(() => {
    const worker = new EngineWorker();
    void runScenes(lesson, lesson.steps, worker).then(setMaterial);
    return () => worker.cancel();
  }, []);
  return material ? (
    <Slides lesson={lesson} material={material} />
  ) : (
    <progress class="waiting" aria-label={words.working} />
  );
}
