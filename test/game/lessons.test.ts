import katex from 'katex';
import { expect, test } from 'vitest';
import { LESSONS } from '../../src/formats/lessons.js';
import { answerTo, subjectOf, withFacts } from '../../src/game/lesson.js';
import { simulate } from '../../src/index.js';
import { unexpected } from '../../src/simulation/record.js';
import { lessonText } from '../../src/wording/stories.js';

// The prose after each question takes these answers for granted.
const ANSWERS = {
  averaging: 'It grows',
  'safe-area': 'None',
  'smallest-ball': 'Two',
  echo: 'One',
  why: 'About 0.71 of R',
  tight: 'Just under 1/√2',
  rivals: 'Above 1/√2',
  asynchrony: 'More than 1/√2',
  stopping: 'About 20',
  faster: 'Between 0.55 and 0.65',
};

test.each(LESSONS)('the engine bears out the lesson $id', ({ id, scenes, steps, cover }) => {
  const runs = Object.fromEntries(
    Object.entries(scenes).map(([name, scenario]) => [name, simulate(scenario)]),
  );
  expect(Object.values(runs).flatMap(unexpected)).toEqual([]);
  const texts = lessonText(id).steps;
  expect(Object.keys(texts)).toEqual(steps.map((step) => step.id));
  expect(texts).toHaveProperty([cover]);
  const answers = steps.flatMap((step, index) => {
    const text = withFacts(texts[step.id].text, subjectOf(step, runs));
    expect(text).not.toMatch(/NaN|undefined|Infinity|\[\[/);
    for (const [, tex] of text.matchAll(/\$\$?(.+?)\$\$?/g))
      katex.renderToString(tex, { strict: 'error' });
    expect(texts[step.id].choices?.length).toBe(step.ask && step.ask.bounds.length + 1);
    return step.ask
      ? texts[step.id].choices[answerTo(step.ask, subjectOf(steps[index + 1], runs))]
      : [];
  });
  expect(answers).toEqual([ANSWERS[id]]);
});
