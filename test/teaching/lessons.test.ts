import katex from 'katex';
import { describe, expect, test } from 'vitest';
import { isNearHull } from '../../src/geometry/nearest.js';
import { distance } from '../../src/geometry/point.js';
import { simulate, smallestBall } from '../../src/index.js';
import { unexpected } from '../../src/simulation/record.js';
import { setsInside } from '../../src/teaching/lessons/facts.js';
import { LESSONS } from '../../src/teaching/lessons/lesson-files.js';
import { rightChoice, subjectOf, withFacts } from '../../src/teaching/lessons/lesson.js';
import { overlapOf, pooledArea, ruledOut } from '../../src/teaching/lessons/proof.js';
import { listingOf, LISTINGS } from '../../src/teaching/lessons/pseudocode.js';
import { NUMBER_WORDS } from '../../src/wording/numbers.js';
import { lessonText } from '../../src/wording/stories.js';

// The prose after each question takes these answers for granted.
const ANSWERS = {
  problem: 'Anywhere in an interval',
  averaging: 'It grows',
  'safe-area': 'None',
  'smallest-ball': 'Two',
  resilience: 'One point',
  echo: 'One',
  why: 'About 0.71 of R',
  tight: 'Just under 1/√2',
  rivals: 'Above 1/√2',
  bracha: 'Everyone',
  gather: 'Only its own',
  asynchrony: 'More than 1/√2',
  stopping: 'About 20',
  faster: 'Between 0.55 and 0.65',
};

const COUNTS = Object.keys(NUMBER_WORDS).filter((word) => NUMBER_WORDS[word] > 1);
const LOOSE_NUMBER = new RegExp(String.raw`\d|\b(?:${COUNTS.join('|')}|twice|hundreds?)\b`, 'i');

describe.each(LESSONS)('the lesson $id', ({ id, scenes, steps, cover }) => {
  const texts = lessonText(id).steps;

  test('is borne out by the engine', () => {
    const runs = Object.fromEntries(
      Object.entries(scenes).map(([name, scenario]) => [name, simulate(scenario)]),
    );
    expect(Object.values(runs).flatMap(unexpected)).toEqual([]);
    expect(Object.keys(texts)).toEqual(steps.map((step) => step.id));
    expect(texts).toHaveProperty([cover]);
    const answers = steps.flatMap((step, index) => {
      const text = withFacts(texts[step.id].text, subjectOf(step, scenes, runs));
      expect(text).not.toMatch(/NaN|undefined|Infinity|\[\[/);
      for (const [, tex] of text.matchAll(/\$\$?(.+?)\$\$?/g))
        katex.renderToString(tex, { strict: 'error' });
      expect(texts[step.id].choices?.length).toBe(step.ask && step.ask.bounds.length + 1);
      return step.ask
        ? texts[step.id].choices[rightChoice(step.ask, subjectOf(steps[index + 1], scenes, runs))]
        : [];
    });
    expect(answers).toEqual([ANSWERS[id]]);
  });

  test('marks only lines that its pseudocode has', () => {
    for (const { code, scene } of steps.filter((step) => step.code)) {
      const lines = listingOf(code.of, scenes[scene]);
      expect(Object.values(lines)).not.toContain(undefined);
      expect(Object.keys(lines)).toEqual(expect.arrayContaining(code.at));
    }
  });

  test('has no count or number that is not tied to its run', () => {
    for (const { text } of Object.values(texts)) {
      const untied = text.replace(/\[\[.+?\]\]/g, '');
      expect(untied.replace(/\$\$?.+?\$\$?/g, '')).not.toMatch(LOOSE_NUMBER);
      expect(untied).not.toMatch(/\d\.\d|\b[nt] = \d+\$/);
    }
  });
});

test('a sentence whose count the run does not have is an error', () => {
  const [{ scenes, steps }] = LESSONS;
  const subject = subjectOf(steps[0], scenes, { lie: simulate(scenes.lie) });
  expect(withFacts('[[robots=Three]]', subject)).toBe('Three');
  expect(() => withFacts('[[robots=four]]', subject)).toThrow('it is 3');
});

test('the algorithm and each of its broadcasts is shown as pseudocode', () => {
  const shown = LESSONS.flatMap(({ steps }) => steps.flatMap(({ code }) => code?.of ?? []));
  expect(new Set(shown)).toEqual(new Set(Object.keys(LISTINGS)));
});

test('in the table of Gather’s sets, only the late robot’s S is missing from any T', () => {
  const { scenes, steps } = LESSONS.find(({ id }) => id === 'gather');
  const { moment } = subjectOf(steps.at(-1), scenes, { late: simulate(scenes.late) });
  expect(setsInside(moment).map((row) => row.map(Number).join(''))).toEqual([
    '11111',
    '01111',
    '01111',
    '01111',
    '01111',
  ]);
});

describe('the proof’s pictures', () => {
  const { scenes, steps } = LESSONS.find(({ id }) => id === 'why');
  const subject = subjectOf(steps[0], scenes, { main: simulate(scenes.main) });
  const [old, { views, witness }] = subject.run.rounds;

  test('the pool’s area is in every robot’s, and its midpoint is the engine’s q', () => {
    const area = pooledArea(subject);
    expect(area.length).toBeGreaterThan(2);
    expect(smallestBall(area).center).toEqual(witness.q);
    for (const view of views)
      for (const corner of area) expect(isNearHull(corner, view.area, 1e-9)).toBe(true);
  });

  test('a ball whose diameter leaves the old one shares with it what a smaller ball holds', () => {
    const { supposed, smaller } = ruledOut(old, views[0].ball);
    expect(Math.hypot(distance(supposed.center, old.center), supposed.radius)).toBeGreaterThan(
      old.radius,
    );
    expect(smaller.radius).toBeLessThan(0.97 * views[0].ball.radius);
    expect(distance(supposed.center, old.center)).toBeLessThan(old.radius);
    const overlap = overlapOf(old, supposed);
    expect(smallestBall(overlap).radius).toBeCloseTo(smaller.radius, 9);
    for (const { center, radius } of [old, supposed, smaller])
      for (const place of overlap) expect(distance(place, center)).toBeLessThan(radius + 1e-9);
  });
});
