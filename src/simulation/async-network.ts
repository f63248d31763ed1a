import type { MessageAdversary, Network } from '../adversary/adversary.js';
import { range } from '../basics/lists.js';
import type { Point } from '../geometry/point.js';
import { AsyncRobot } from '../protocol/async/algorithm-4.js';
import type { AsyncMessage } from '../protocol/async/messages.js';
import { stuckWith } from '../protocol/decision.js';
import { parseAsyncMessage } from '../protocol/parse-message.js';
import type { Setup } from '../protocol/setup.js';
import { problems } from '../wording/problems.js';
import { Mail } from './in-flight.js';
import { InputError } from './input-error.js';
import { LIMITS } from './limits.js';
import { outline, takeDecision, type Carrier, type RoundOutcome, type Watcher } from './network.js';
import type { Nodes } from './nodes.js';

/** The messages of one round. */
class Traffic {
  /** Those that were sent before the round began. */
  readonly held: [from: number, message: AsyncMessage, to: readonly number[]][] = [];
  inFlight = 0;
  sentByCorrect = 0;
}

/** One pool of messages for the whole run, so that robots can be in different rounds at once. */
export class AsyncNetwork implements Carrier {
  readonly robots: AsyncRobot[];
  private readonly access: Network;
  private readonly mail = new Mail();
  private readonly rounds = new Map<number, Traffic>();
  /** Halts, and whatever else belongs to no round that is still to be played. */
  private readonly halts = new Traffic();
  private readonly goodbyes = new Traffic();
  private begun = 0;
  private ended = 0;
  private sentByLiars = 0;

  constructor(
    starts: readonly Point[],
    setup: Setup,
    private readonly nodes: Nodes,
    private readonly adversary: MessageAdversary,
    private readonly lastRound = Infinity,
  ) {
    const { n, t } = setup;
    const { robots, liars } = nodes;
    const everyone = range(n);
    this.robots = robots.map(
      (id, robot) =>
        new AsyncRobot(setup, id, starts[robot], (message) =>
          this.broadcast(id, message, everyone),
        ),
    );
    const send: Network['send'] = (from, data, to = everyone) => {
      nodes.assertMaySend(from, to);
      if ((this.sentByLiars += to.length) > LIMITS.liarMessages)
        throw new InputError(problems.floods(LIMITS.liarMessages));
      const message = parseAsyncMessage(data);
      if (message) this.post(from, message, [...to]);
    };
    this.access = { kind: 'async', n, t, robots, liars, inFlight: this.mail, send };
  }

  get isDone(): boolean {
    return this.robots.every((robot) => robot.isDone);
  }

  playRound(round: number, watch?: Watcher): RoundOutcome {
    const { robots, halts, goodbyes } = this;
    const traffic = this.trafficOf(round);
    if (round > this.begun) this.begin(round);
    if (round === 1) for (const robot of robots) robot.advance();
    const isBehind = (robot: AsyncRobot) => robot.completed < round && robot.decidedAfter === null;
    let lead = 0;
    while (
      traffic.inFlight + halts.inFlight > 0 ||
      (goodbyes.inFlight > 0 && robots.some(isBehind))
    ) {
      const { from, to, message } = this.takeNext();
      if (watch && message.round === round) watch(outline(this.nodes, from, to, message));
      const robot = robots.at(this.nodes.numbers[to]);
      const wasBehind = robot !== undefined && robot.completed < round;
      robot?.receive(from, message);
      if (wasBehind && robot.completed >= round)
        lead = Math.max(...robots.map((other) => other.completed)) - round;
    }

    const decisions = robots.map((robot) => {
      const view = robot.rounds.close(round);
      const stuck = isBehind(robot) || robot.decidedAfter === round;
      return takeDecision(robot, round) ?? (stuck ? stuckWith({ view, reports: [] }) : null);
    });
    const messages = traffic.sentByCorrect + halts.sentByCorrect;
    halts.sentByCorrect = this.sentByLiars = 0;
    this.rounds.delete((this.ended = round));
    this.adversary.endRound?.(round, this.access);
    return { decisions, messages, lead };
  }

  finish(): void {
    while (this.mail.size > 0) {
      const { from, to, message } = this.takeNext();
      this.robots.at(this.nodes.numbers[to])?.receive(from, message);
    }
  }

  private trafficOf(round: number): Traffic {
    if (!Number.isInteger(round) || round <= this.ended) return this.halts;
    let traffic = this.rounds.get(round);
    if (!traffic) this.rounds.set(round, (traffic = new Traffic()));
    return traffic;
  }

  private trafficFor({ kind, round }: AsyncMessage): Traffic {
    return kind === 'leave' ? this.goodbyes : this.trafficOf(round);
  }

  private begin(round: number): void {
    this.begun = round;
    const positions = this.robots.map((robot) => robot.value);
    this.adversary.beginRound?.({ round, positions }, this.access);
    for (const sent of this.trafficOf(round).held.splice(0)) this.post(...sent);
  }

  /** Nothing is delivered in a round that has not begun, so a robot that sends in one begins it. */
  private broadcast(from: number, message: AsyncMessage, everyone: readonly number[]): void {
    const { round } = message;
    this.trafficFor(message).sentByCorrect += everyone.length;
    const mayBegin = !this.adversary.keepsRoundsApart && round <= this.lastRound;
    if (round === this.begun + 1 && mayBegin) this.begin(round);
    this.post(from, message, everyone);
  }

  private post(from: number, message: AsyncMessage, to: readonly number[]): void {
    const traffic = this.trafficFor(message);
    if (message.round > this.begun && traffic === this.rounds.get(message.round)) {
      traffic.held.push([from, message, to]);
      return;
    }
    traffic.inFlight += to.length;
    for (const id of to) this.mail.add(from, id, message);
    if (this.nodes.numbers[from] < this.robots.length)
      this.adversary.onBroadcast?.([{ from, message }], this.access);
  }

  /** Takes the adversary's choice out of flight, and tells it so. */
  private takeNext() {
    const { adversary, access, mail } = this;
    const envelope = adversary.next?.(access) ?? mail.oldest;
    if (!mail.has(envelope)) throw new InputError(problems.notInFlight);
    mail.remove(envelope);
    this.trafficFor(envelope.message).inFlight--;
    adversary.onDelivery?.(envelope, access);
    return envelope;
  }
}
