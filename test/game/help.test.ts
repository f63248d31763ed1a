import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { range } from '../../src/basics/lists.js';
import { parseScenario } from '../../src/formats/scenario.js';
import { CAMPAIGN, findLevel } from '../../src/game/campaign/campaign.js';
import { dailyOn } from '../../src/game/daily/daily.js';
import { lyingEntryOf, playScore } from '../../src/game/goals/goal.js';
import { nameAmong, nameRobots } from '../../src/game/goals/naming.js';
import { fitShape } from '../../src/game/goals/shape-fit.js';
import { hintsFor, hintsWithoutPlan, nextHint } from '../../src/game/help/hints.js';
import { lossIn, mostStars } from '../../src/game/help/loss.js';
import { brokenPillarOf } from '../../src/game/help/pillar.js';
import { reasonFor } from '../../src/game/help/reasons.js';
import { starsFor } from '../../src/game/levels/level.js';
import { destinationsOf } from '../../src/game/planning/destinations.js';
import { openingPlan, planOf } from '../../src/game/planning/plan.js';
import { playAs } from '../../src/game/search/bots.js';
import { resumeFrom, scripted } from '../../src/simulation/forecast.js';
import { rateOf } from '../../src/simulation/record.js';
import { Simulation } from '../../src/simulation/simulation.js';
import { formatPercent } from '../../src/wording/numbers.js';
import { levelText } from '../../src/wording/stories.js';
import { asset, verify } from '../support/replays.js';

const solutionOf = (id) => asset(`solutions/${id}`).adversary.rounds;
const PLAYED = [
  ...CAMPAIGN.filter(({ goal, id }) => lyingEntryOf(goal) && id !== 'shove').map((level) => ({
    level,
    moves: solutionOf(level.id),
  })),
  dailyOn('2027-03-14'),
];
const lie = (at, ...to) => [{ from: 0, at, to }];
const roundsOf = (level, moves) =>
  new Simulation(scripted({ ...level.scenario, maxRounds: moves.length }, moves)).finish().rounds;

/** Counts the search's steps in place of seconds, so that a test finds the same on any machine. */
const stepsOf = (steps) => () => {
  let left = steps;
  return () => left-- > 0;
};

function hintsAt(id, played, move, steps = 0) {
  const level = findLevel(id);
  const history =
    played.length > 0 ? roundsOf(level, played) : new Simulation(level.scenario).rounds;
  const now = history.at(-1);
  const plan = planOf(move, now, openingPlan(level.scenario, now, level));
  const next = resumeFrom(level.scenario, now.positions, played.length).step(move);
  const teams = plan.map((_, index) => [index]);
  const destinations = destinationsOf(level.scenario, history, plan, teams, level);
  const request = { level, history, solution: solutionOf(id), plan, next, destinations };
  return hintsFor(request, stepsOf(steps)).hints;
}

describe.each(PLAYED)('$level.id', ({ level, moves }) => {
  const rounds = roundsOf(level, moves);

  test('is never called lost on the way to three stars, and each of those moves has its reason', () => {
    for (const played of range(rounds.length - 1)) {
      expect(lossIn(level, rounds.slice(0, played + 1))).toBeNull();
      const reason = reasonFor(level, rounds, played);
      expect(reason).toMatch(/^[A-Z].*hear.*\.$/);
      expect(reason).not.toMatch(/undefined|NaN|null/);
      if (level.goal.kind === 'rate')
        expect(reason).toContain(formatPercent(rounds[played + 1].ratio));
    }
  });

  test.runIf(level.scenario.maxRounds > 1)(
    'gives no run more stars than were said to be left',
    () => {
      // A random round, followed by the rest of the solution or by more random ones.
      const random = playAs('random', level, 3).moves;
      const rest = level.budget || level.range ? random.slice(1) : moves.slice(1);
      const run = roundsOf(level, [random[0], ...rest]);
      const stars = starsFor(level, playScore(level.goal, run));
      for (const played of range(run.length))
        expect(mostStars(level, run.slice(0, played + 1))?.stars ?? 3).toBeGreaterThanOrEqual(
          stars,
        );
    },
  );
});

describe('what is proved', () => {
  const lossAfter = (id, ...moves) => lossIn(findLevel(id), roundsOf(findLevel(id), moves));

  test('a flag outside the hull is named, with the round that lost it and the one that lost the rest', () => {
    // The robots go to 0 and 8, then to 0 and 4 or to 4 and 8. The flags are at 2, 3 and 4.
    const [wide, wrongHalf] = [lie([0, 0], 0), lie([8, 0], 0)];
    expect(lossAfter('stepping-stones', wide)).toBeNull();
    expect(lossAfter('stepping-stones', wide, wrongHalf)).toEqual({
      text: expect.stringMatching(
        /^Three stars .* since round 2: two flags lie outside.*One star may/,
      ),
      rounds: [2],
    });
  });

  test('a weak round is beyond what the wall lets the others make up', () => {
    const weak = lie([1000, 0], 0);
    const { ratio } = roundsOf(findLevel('the-square'), [weak])[1];
    const most = (ratio * Math.SQRT1_2 ** 4) ** (1 / 5);
    expect(lossAfter('the-square', weak).text).toContain(
      `more than 70.7%, so the score can reach ${formatPercent(most)} at most`,
    );
  });

  test('the last star can go in a later round than the third', () => {
    const nearMiss = solutionOf('corners')[0].map(({ from, at, to }) => ({
      from,
      at: at.map((x) => 0.9 * x),
      to,
    }));
    const { text, rounds } = lossAfter('corners', nearMiss, []);
    expect([rounds, text]).toEqual([
      [1, 2],
      expect.stringMatching(/^Every star.*round 2.*lost in round 1/),
    ]);
  });

  test('a budget can be too small for the rounds that are left', () => {
    const [first] = solutionOf('rationed');
    const lavish = first.map((claim, liar) => ({ ...claim, to: [...claim.to, 4 + liar] }));
    lavish[0].to.push(8);
    expect(lossAfter('rationed', lavish).text).toContain('you have only two for three rounds');
  });

  test('nothing is called lost where an assumption is broken', () => {
    expect(lossAfter('out-of-reach', lie([2.2, 0.9], 0))).toBeNull();
  });
});

describe('a hint', () => {
  test('goes from the plan, by the aim and the idea, to one piece', () => {
    const hints = hintsAt('two-liars', [], []);
    expect(hints.map(({ kind }) => kind)).toEqual(['plan', 'nudge', 'idea', 'idea', 'nudge']);
    expect(hints[0].text).toContain('No robot hears you yet');
    expect(hints.at(-1).text).toMatch(/where [AB] stands.*far out/);
  });

  test('sees a diamond on a flag that no robot is sent to', () => {
    const [move] = solutionOf('three-ways');
    const [{ text }] = hintsAt('three-ways', [], [move[0], { ...move[1], to: [] }]);
    expect(text).toMatch(/Diamond A?B is on the \w+ flag, but no robot is going there/);
  });

  test('warns of a plan that would lose stars', () => {
    const hints = hintsAt('stepping-stones', [lie([0, 0], 0)], lie([8, 0], 0));
    const { text } = hints.find(({ kind }) => kind === 'plan');
    expect(text).toContain('would leave you one star at most. After it, two flags lie outside');
  });

  test('knows a plan that wins, and one that stays on course', () => {
    const [first, second] = solutionOf('two-places');
    expect(hintsAt('two-places', [], first)[0].text).toContain('a way to three stars after it');
    expect(hintsAt('two-places', [first], second)[0].text).toContain('earns three stars');
  });

  test('does not pass off a failed search as a proof', () => {
    // Two huddles of two cannot be split, but no bound says so.
    const [hint] = hintsAt('keep-it-up', [lie([6, 2], 0, 3)], [], 30);
    expect(hint).toEqual({
      kind: 'search',
      text: expect.stringContaining(
        'I found no way to any star from here, though there may be one',
      ),
      rounds: [1],
    });
  });

  test('finds a way of its own from a position that the solution never reaches', () => {
    const played = playAs('greedy', findLevel('three-liars')).moves.slice(0, 1);
    const kindsWith = (steps) => hintsAt('three-liars', played, [], steps).map(({ kind }) => kind);
    expect(kindsWith(0)).toContain('search');
    expect(kindsWith(5000)).not.toContain('search');
  });

  test('about the start is not given later', () => {
    const [opening] = levelText('on-a-budget').opening;
    const texts = (played) => hintsAt('on-a-budget', played, []).map(({ text }) => text);
    expect(texts([])).toContain(opening);
    expect(texts(solutionOf('on-a-budget').slice(0, 1))).not.toContain(opening);
  });

  test.each(['two-liars', 'leave-one-out'])('for homework is only what is written: %s', (id) => {
    const level = { ...findLevel(id), homework: { seed: 1, student: 'Ada' } };
    expect(hintsWithoutPlan(level, 0).map(({ text }) => text)).toEqual(levelText(id).hints);
  });

  test('is one that has not been read, even if the plan keeps changing', () => {
    const read = [];
    for (const plan of ['a', 'b', 'c', 'd', 'd', 'd'])
      read.push(
        nextHint(
          [
            { kind: 'plan', text: plan },
            { kind: 'nudge', text: '1' },
            { kind: 'idea', text: '2' },
          ],
          read,
        ),
      );
    expect(read.map(({ text }) => text).join('')).toBe('a1c2d1');
  });
});

test('Show me says when a round is given up for the next', () => {
  const level = findLevel('invest');
  expect(reasonFor(level, roundsOf(level, solutionOf('invest')), 0)).toMatch(
    /which is little. But it makes four pairs and a lone robot.*70.7%/,
  );
});

test('robots and flags are named by where they stand', () => {
  const [start] = new Simulation(findLevel('corners').scenario).rounds;
  expect([[2, 3], [4], [8], [0, 2]].map((robots) => nameRobots(start, robots))).toEqual([
    'the two robots at the top left',
    'one of the robots at the bottom left',
    'the robot in the middle',
    'two robots',
  ]);
  const flags = [
    [0, 3],
    [0.1, 2],
    [0, 0],
  ];
  expect(flags.map((flag) => nameAmong('flag', flag, flags))).toEqual([
    'the highest flag',
    'the middle flag',
    'the lowest flag',
  ]);
});

test('the levels that take a pillar from the wall are those of its act', () => {
  expect(CAMPAIGN.filter(brokenPillarOf)).toEqual(CAMPAIGN.filter(({ act }) => act === 6));
});

test('every level of a liar has a voice, and keeps formulas and keys out of its plain texts', () => {
  const ids = [
    ...CAMPAIGN.filter(({ goal }) => !['target', 'blend'].includes(goal.kind)).map(({ id }) => id),
    'daily',
    'puzzle',
  ];
  for (const id of ids) {
    const { voice, gloat, goal, tip, hints, opening, debrief } = levelText(id);
    expect([id, voice?.length < 90, gloat?.length < 90]).toEqual([id, true, true]);
    expect([goal, tip, hints, opening, debrief].flat().join(' ')).not.toMatch(
      /[√$]|Jung|\([A-Z]\)|[Pp]ress [A-Z]|[Cc]lick/,
    );
  }
});

test('three liars keep a square alive, and the record has their trick', () => {
  const path = new URL('../vectors/three-liars-forever.json', import.meta.url);
  const { rounds, violations } = new Simulation(
    parseScenario(JSON.parse(readFileSync(path, 'utf8'))),
  ).finish();
  expect([rounds.length, violations]).toEqual([29, []]);
  for (const round of range(14))
    expect(fitShape(rounds[0].positions, rounds[2 * round + 2].positions).likeness).toBeGreaterThan(
      0.99,
    );
  expect(rateOf(rounds)).toBeCloseTo(2 ** -0.75, 2);
  expect(verify(asset('records/three-liars')).rate).toBeGreaterThan(2 ** -0.75);
});
