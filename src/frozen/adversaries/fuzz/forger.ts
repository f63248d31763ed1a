import type { Message, Network, RoundStart } from '../../../adversary/adversary.js';
import type { Random } from '../../../adversary/random.js';
import { range } from '../../../basics/lists.js';
import type { Point } from '../../../geometry/point.js';
import { HALT_ROUND, type Content } from '../../../protocol/async/messages.js';
import type { Pair } from '../../../protocol/pairs.js';

const JUNK = [
  null,
  undefined,
  NaN,
  Infinity,
  -1,
  0.5,
  1e9,
  '__proto__',
  true,
  [],
  {},
  [[]],
  [null],
];

/** Makes up messages for one round. Its lies are few, so that votes for them can add up. */
export class Forger {
  private readonly correct: Pair[];
  private readonly lies: Point[];

  constructor(
    private readonly start: RoundStart,
    private readonly network: Network,
    private readonly random: Random,
  ) {
    const { positions } = start;
    this.correct = positions.map((value, robot) => ({ from: network.robots[robot], value }));
    const [a, b] = [random.pick(positions), random.pick(positions)];
    this.lies = [a, a.map((x, k) => x + (b[k] - x) * 1000), b.map((x) => -3 * x)];
  }

  /** Well typed, and of any kind that the network has. */
  message(liar: number): Message {
    const { random } = this;
    if (this.network.kind === 'sync') {
      const kind = random.pick(['send', 'echo', 'announce', 'report'] as const);
      return kind === 'send'
        ? { kind, value: this.value(), halt: random.chance(0.3) }
        : { kind, pairs: this.pairs() };
    }
    const kind = random.pick(['init', 'init', 'echo', 'ready', 'S', 'T', 'leave'] as const);
    const round = this.start.round + random.pick([0, 0, 0, 0, 0, -1, 1]);
    if (kind === 'leave') return { kind, round: HALT_ROUND };
    if (kind === 'S' || kind === 'T') return { kind, round, pairs: this.pairs() };
    const content = this.content();
    const origin = random.chance(0.5) ? liar : random.below(this.network.n);
    return { kind, round: content.topic === 'halt' ? HALT_ROUND : round, origin, content };
  }

  /** A copy in which one part, at any depth, is junk, missing or repeated. */
  damaged(data: unknown): unknown {
    const { random } = this;
    if (typeof data !== 'object' || !data || random.chance(0.15)) return random.pick(JUNK);
    if (Array.isArray(data)) {
      const at = random.below(data.length);
      if (random.chance(0.3)) return data.toSpliced(at, 1);
      if (random.chance(0.3)) return [...data, data[at]];
      return data.map((item, i) => (i === at ? this.damaged(item) : item));
    }
    const [key, part] = random.pick(Object.entries(data)) ?? ['kind', null];
    return { ...data, [key]: this.damaged(part) };
  }

  private value(): Point {
    return this.random.pick(this.lies);
  }

  /** Mostly true, or it would be refused at a glance. */
  private pairs(): Pair[] {
    const { random, network } = this;
    const claims = network.liars.map((from) => ({ from, value: this.value() }));
    const all = random.shuffled([...this.correct, ...claims.filter(() => random.chance(0.6))]);
    const size = random.pick([
      network.n,
      network.n,
      network.n - network.t,
      random.below(network.n),
    ]);
    const extra = range(random.pick([0, 0, 0, 1])).map(() => ({
      from: random.below(network.n),
      value: this.value(),
    }));
    return [...extra, ...all.slice(0, size)];
  }

  private content(): Content {
    const topic = this.random.pick(['value', 'value', 'report', 'halt'] as const);
    if (topic === 'report') return { topic, pairs: this.pairs() };
    const value = this.value();
    return topic === 'value' ? { topic, value } : { topic, value, after: this.random.below(3) };
  }
}
