// The inputs whose outputs are released. Like outputs.json, a case is never edited: add a new one.
import { Random } from '../../src/adversary/random.js';
import { range } from '../../src/basics/lists.js';

const RULES = [
  'ball-midpoint',
  'mid-extremes',
  'mendes-herlihy',
  'vaidya-garg',
  'box-midpoint',
  'mean',
];
const STRATEGIES = [
  'silent',
  'random',
  'script',
  'crash',
  'equivocate',
  'square',
  'corners',
  'greedy',
];
const SCHEDULERS = ['fair', 'random', 'starve', 'script'];
const TRICKS = ['inflate', 'false-sets', 'halt-early'];

function scriptFor({ robots, byzantine, t, network }, random) {
  const some = () => range(robots.length).filter(() => random.chance(0.5));
  const claim = (from) => ({ from, at: random.inBall(robots[0].length), to: some() });
  const delays = network === 'async' ? Math.max(0, t - byzantine) : 0;
  return range(4).map(() =>
    random.shuffled([
      ...range(byzantine).flatMap((from) =>
        range(random.pick([0, 1, 1, 1, 2])).map(() => claim(from)),
      ),
      ...random
        .shuffled(range(robots.length))
        .slice(0, delays)
        .map((late) => ({ late, to: some() })),
    ]),
  );
}

/** A small scenario of any kind; one in four breaks an assumption. */
export function seededScenario(seed) {
  const random = new Random(seed, 0x601d);
  const network = random.pick(['sync', 'async']);
  const dimension = random.pick([1, 2, 2, 2, 3]);
  const t = dimension === 3 ? 1 : random.pick([1, 2, 2]);
  const broken = random.chance(0.25)
    ? [random.pick(['echo', 'resilience', network === 'async' ? 'common-core' : 'echo'])]
    : [];
  const byzantine = broken[0] === 'resilience' ? t + 1 : random.pick([t, t, t - 1]);
  const n = Math.max(3, dimension + (network === 'sync' ? 1 : 2)) * t + 1 + random.below(3);
  const isOnGrid = random.chance(0.4);
  const robots = range(n - byzantine).map(() =>
    random.inBall(dimension).map((x) => (isOnGrid ? Math.round(3 * x) + 0 : x)),
  );
  const scenario = {
    robots,
    byzantine,
    t,
    network,
    broken,
    seed,
    rule: random.chance(0.5) ? RULES[0] : random.pick(RULES),
    stop: random.pick(['known-radius', 'estimate']),
    epsilon: random.pick([0.3, 0.05, 0.001]),
    maxRounds: random.pick([3, 12, 30]),
  };
  const strategy = random.pick(STRATEGIES);
  const adversary = {
    strategy,
    tricks: TRICKS.filter(() => random.chance(0.25)),
    ...(strategy === 'script' && { rounds: scriptFor(scenario, random) }),
    ...(network === 'async' && random.chance(0.5) && { scheduler: random.pick(SCHEDULERS) }),
  };
  return { ...scenario, adversary };
}

export const DAYS = range(40).map((week) => {
  const day = new Date(Date.UTC(2026, 11, 1 + 11 * week));
  return `daily-${day.toISOString().slice(0, 10)}`;
});

const replay = (name) => `test/fixtures/v1/replays/${name}.json`;

export const COMMANDS = [
  'run test/fixtures/v1/scenario.json',
  'run test/fixtures/v1/scenario.json --csv',
  'run assets/presets/corner-attack.json --json',
  'run assets/presets/square.json --adversary greedy --max-rounds 5',
  'sweep --seeds 1 --max-rounds 4 --workers 1',
  'sweep --seeds 2 --max-rounds 3 --network async --rules ball-midpoint --workers 1',
  'attack assets/presets/two-liars.json --passes 2',
  'attack assets/presets/square.json --passes 1 --snapped --rounds 3',
  ...['the-square', 'scheduler', 'no-echo', 'no-common-core', 'one-too-many', 'daily'].map(
    (name) => `attack ${replay(name)} --passes 1`,
  ),
  `attack ${replay('first-lie')} --passes 1 --broken echo`,
];

/** The rules and strategies that came with the last act, on the same seeded starts. */
export function fasterScenario(seed) {
  const scenario = seededScenario(seed);
  const rules = ['jung-point', 'steiner-point', 'centroid', 'area-box'];
  const strategy = ['ring', 'hexagon', 'huddle', 'reports', 'greedy'][seed % 5];
  const rule = rules[scenario.robots[0].length === 3 ? 0 : seed % 4];
  return { ...scenario, rule, maxRounds: 4, adversary: { strategy } };
}
