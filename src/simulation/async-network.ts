import FlatQueue from 'flatqueue';
import { AsyncLiars } from '../adversary/async-liars.js';
import type { Move } from '../adversary/move.js';
import { schedulerOf } from '../adversary/options.js';
import { Random } from '../adversary/random.js';
import { fairScheduler, randomScheduler, starvingScheduler } from '../adversary/schedulers.js';
import type { Scheduler } from '../adversary/schedulers.js';
import { scriptScheduler } from '../adversary/script-scheduler.js';
import { range } from '../geometry/point.js';
import { HALT_ROUND, isBracha, type AsyncMessage } from '../protocol/async/messages.js';
import { AsyncRobot } from '../protocol/async/robot.js';
import { stuckWith } from '../protocol/decision.js';
import type { Setup } from '../protocol/setup.js';
import { takeDecision } from './network.js';
import type { Delivery, Network, Planner, RoundOutcome } from './network.js';
import type { Scenario } from './scenario.js';

interface Envelope {
  from: number;
  to: number;
  message: AsyncMessage;
}

/** The traffic of one round. */
interface Lane {
  /** Sent before the adversary has opened the round. */
  held: Envelope[];
  inFlight: number;
  sentByCorrect: number;
  opened: { move: Move; liars: AsyncLiars } | null;
}

/** Ranks are whole, so this keeps equal ones in the order sent. */
const TIE_BREAK = 1 / 2 ** 30;

function schedulerFor({ adversary, t, seed, robots }: Scenario, setup: Setup): Scheduler {
  const random = () => randomScheduler(setup, new Random(seed));
  return {
    fair: fairScheduler,
    script: scriptScheduler,
    random,
    starve: () =>
      starvingScheduler(adversary.starved ?? range(Math.min(t, robots.length)), random()),
  }[schedulerOf(adversary)]();
}

function outline({ from, to, message }: Envelope): Delivery {
  const { kind } = message;
  if (!isBracha(message)) return { kind, from, to, about: message.pairs.map((pair) => pair.from) };
  const { origin, content } = message;
  return {
    kind,
    from,
    to,
    about: [origin],
    ...(content.topic === 'value' && { value: content.value }),
  };
}

/** One event queue for the whole run, so that robots can be in different rounds at once. */
export class AsyncNetwork implements Network {
  readonly robots: AsyncRobot[];
  private readonly everyone: number[];
  private readonly scheduler: Scheduler;
  private readonly queue = new FlatQueue<Envelope>();
  private readonly lanes: Lane[] = [];
  private queued = 0;
  private now = 0;
  private haltsCounted = 0;

  constructor(
    private readonly scenario: Scenario,
    setup: Setup,
    private readonly plan: Planner,
  ) {
    this.everyone = range(setup.n);
    this.scheduler = schedulerFor(scenario, setup);
    this.robots = scenario.robots.map(
      (start, id) => new AsyncRobot(setup, id, start, (message) => this.send(id, message)),
    );
  }

  playRound(round: number, watch?: (delivery: Delivery) => void): RoundOutcome {
    const [lane, halts] = [this.lane(round), this.lane(HALT_ROUND)];
    const { move } = this.open(round);
    if (round === 1) for (const robot of this.robots) robot.advance();
    let lead = 0;
    while (lane.inFlight + halts.inFlight > 0) {
      this.now = Math.floor(this.queue.peekValue()!);
      const envelope = this.queue.pop()!;
      if (watch && envelope.message.round === round) watch(outline(envelope));
      const robot = this.robots.at(envelope.to);
      const wasBehind = robot !== undefined && robot.completed < round;
      this.deliver(envelope);
      if (wasBehind && robot.completed >= round) {
        lead = Math.max(...this.robots.map((other) => other.completed)) - round;
      }
    }
    const decisions = this.robots.map((robot) => {
      const received = robot.closeRound(round);
      const hasDecided = robot.decidedAfter !== null && robot.decidedAfter < round;
      return takeDecision(robot, round) ?? (hasDecided ? null : stuckWith(received));
    });
    const messages = lane.sentByCorrect + halts.sentByCorrect - this.haltsCounted;
    this.haltsCounted = halts.sentByCorrect;
    lane.opened = null;
    return { move, decisions, messages, lead };
  }

  private lane(round: number): Lane {
    return (this.lanes[round] ??= { held: [], inFlight: 0, sentByCorrect: 0, opened: null });
  }

  private open(round: number): NonNullable<Lane['opened']> {
    const lane = this.lane(round);
    if (lane.opened) return lane.opened;
    const { situation, move } = this.plan(
      round,
      this.robots.map((robot) => robot.value),
    );
    const tricks = this.scenario.adversary.tricks ?? [];
    const liars = new AsyncLiars(situation, move, tricks, (...sent) => this.send(...sent));
    lane.opened = { move, liars };
    this.scheduler.beginRound?.(situation, move);
    liars.start();
    for (const envelope of lane.held.splice(0)) this.enqueue(envelope);
    return lane.opened;
  }

  private send(
    from: number,
    message: AsyncMessage,
    recipients: readonly number[] = this.everyone,
  ): void {
    const { round } = message;
    const lane = this.lane(round);
    if (from < this.robots.length) lane.sentByCorrect += recipients.length;
    const mayRunAhead =
      !this.scheduler.keepsRoundsApart && round <= (this.scenario.maxRounds ?? Infinity);
    if (round !== HALT_ROUND && mayRunAhead) this.open(round);
    for (const to of recipients) {
      if (lane.opened || round === HALT_ROUND) this.enqueue({ from, to, message });
      else lane.held.push({ from, to, message });
    }
  }

  private enqueue(envelope: Envelope): void {
    const { from, to, message } = envelope;
    this.lanes[message.round].inFlight++;
    const rank = this.scheduler.rank(from, to, message, this.now);
    this.queue.push(envelope, rank + this.queued++ * TIE_BREAK);
  }

  private deliver({ from, to, message }: Envelope): void {
    const lane = this.lanes[message.round];
    lane.inFlight--;
    if (to < this.robots.length) this.robots[to].receive(from, message);
    else lane.opened?.liars.receive(to, from, message);
  }
}
