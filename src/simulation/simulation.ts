import { shovesOf, type Move } from '../adversary/move.js';
import { strategyOf } from '../adversary/strategies/index.js';
import { diameter } from '../geometry/extent.js';
import {
  isFinitePoint,
  largestCoordinate,
  midpoint,
  range,
  type Point,
} from '../geometry/point.js';
import { smallestBall } from '../geometry/smallest-ball.js';
import { axisOf } from '../protocol/decision.js';
import { BOUND } from '../protocol/rules.js';
import { isEstimationRound, type Setup } from '../protocol/setup.js';
import { findings } from '../wording/findings.js';
import { AsyncNetwork } from './async-network.js';
import { checkRound, violation } from './checks.js';
import { LIMITS } from './limits.js';
import type { Delivery, Network, Planner, RoundOutcome } from './network.js';
import { rateOf, type Ending, type Round, type Run, type Violation } from './record.js';
import type { Scenario } from './scenario.js';
import { setupFor, situationOf } from './setup.js';
import { syncNetwork } from './sync-network.js';
import { distanceTolerance, hasCollapsed, RATE_TOLERANCE } from './tolerance.js';
import { commonSenders, groupDecisions, toView, type Group } from './views.js';
import { sharedPoint } from './witness.js';

export interface SimulationOptions {
  /** Changes what the robots do, but not what they are checked against. */
  setup?: Partial<Setup>;
  shareBroadcasts?: boolean;
}

export function startingRound(positions: Point[]): Round {
  return {
    kind: 'start',
    positions,
    ...smallestBall(positions),
    diameter: diameter(positions),
    ratio: null,
    move: [],
    views: [],
    witness: null,
    core: null,
    stuck: [],
    halted: [],
    messages: 0,
    lead: 0,
  };
}

/** A scenario, played and checked one round at a time. */
export class Simulation {
  readonly rounds: Round[];
  readonly violations: Violation[] = [];
  ending: Ending | null = null;
  private readonly setup: Setup;
  private readonly network: Network;
  private override?: Move;
  private haltingMessages = 0;

  constructor(
    readonly scenario: Scenario,
    options: SimulationOptions = {},
  ) {
    const setup = (this.setup = { ...setupFor(scenario), ...options.setup });
    const strategy = strategyOf(scenario.adversary);
    const plan: Planner = (round, positions) => {
      const situation = situationOf(scenario, setup, round, positions);
      return { situation, move: this.override ?? strategy(situation) };
    };
    this.network =
      scenario.network === 'sync'
        ? syncNetwork(scenario, setup, plan, options.shareBroadcasts)
        : new AsyncNetwork(scenario, setup, plan);
    this.rounds = [startingRound(scenario.robots)];
    this.ending = this.endingAfter(this.latest);
  }

  get latest(): Round {
    return this.rounds[this.rounds.length - 1];
  }

  /** Plays the next round, with this move in place of the strategy's own if one is given. */
  step(move?: Move, watch?: (delivery: Delivery) => void): Round {
    if (this.ending) throw new Error('The run has ended.');
    const { scenario, setup, latest: before } = this;
    const round = this.rounds.length;
    this.override = move;
    const outcome = this.network.playRound(round, watch);
    this.override = undefined;
    const groups = groupDecisions(outcome.decisions);
    const after = this.record(round, outcome, groups);
    const estimates = this.network.robots.map((robot) => robot.estimate);
    const facts = { scenario, before, after, groups, estimates, axis: axisOf(setup, round) };
    this.violations.push(...checkRound(facts, round));
    this.rounds.push(after);
    setup.areas.clear();
    this.ending = this.endingAfter(after);
    if (this.ending === 'collapsed' || this.ending === 'finished') this.conclude();
    return after;
  }

  finish(): Run {
    while (!this.ending) this.step();
    return this.run;
  }

  get run(): Run {
    const { scenario, setup, rounds, ending } = this;
    const { byzantine, t, network, rule, stop, broken } = scenario;
    const firstWithin = rounds.findIndex((round) => this.isWithinEpsilon(round));
    const halts = this.network.robots.map(({ estimate, decidedAfter, terminated }) => ({
      estimatedRadius: estimate?.radius ?? null,
      estimatedIterations: estimate?.iterations ?? null,
      decidedAfter,
      terminated,
    }));
    return {
      n: setup.n,
      t,
      byzantine,
      network,
      rule,
      stop,
      broken,
      epsilon: setup.epsilon,
      ending,
      gathered: this.isWithinEpsilon(this.latest),
      rate: rateOf(rounds),
      roundsToEpsilon: firstWithin < 0 ? null : firstWithin,
      messages: rounds.reduce((sum, round) => sum + round.messages, this.haltingMessages),
      halts: stop === 'estimate' ? halts : null,
      violations: [...this.violations],
      rounds: [...rounds],
    };
  }

  private record(
    round: number,
    { move, decisions, messages, lead }: RoundOutcome,
    groups: Group[],
  ): Round {
    const { setup, latest: before } = this;
    const positions = decisions.map(
      (decision, robot) => decision?.target ?? before.positions[robot],
    );
    for (const { shoved, at } of shovesOf(move)) positions[shoved] = at;
    const kind = isEstimationRound(setup, round) ? 'estimate' : 'iteration';
    const iterates = kind === 'iteration' && groups.length > 0;
    const core =
      iterates && this.scenario.network === 'async' ? commonSenders(groups, setup.n) : null;
    const q =
      iterates && groups.some(({ decision }) => decision.area)
        ? sharedPoint(setup, groups, core, distanceTolerance(before.positions, before.radius))
        : null;
    const shape = startingRound(positions);
    const robots = range(positions.length);
    return {
      ...shape,
      kind,
      ratio: Math.min(shape.radius / before.radius, Number.MAX_VALUE),
      move: move.filter((action) => !('at' in action) || isFinitePoint(action.at)),
      views: groups.map((group) => toView(group, positions.length)),
      witness: q && { q, center: midpoint(q, before.center), radius: before.radius * BOUND },
      core,
      stuck: robots.filter((robot) => decisions[robot]?.target === null),
      halted: robots.filter((robot) => !decisions[robot]),
      messages,
      lead,
    };
  }

  private isWithinEpsilon({ positions, radius }: Round): boolean {
    return radius <= this.setup.epsilon * (1 + RATE_TOLERANCE) || hasCollapsed(positions, radius);
  }

  private endingAfter({ positions, radius }: Round): Ending | null {
    const round = this.rounds.length - 1;
    const { robots } = this.network;
    if (hasCollapsed(positions, radius)) return 'collapsed';
    if (largestCoordinate(positions) > LIMITS.coordinate) return 'scattered';
    const hasDecided = (after: number | null) => after !== null && after <= round;
    if (this.setup.iterations === 0 || robots.every((robot) => hasDecided(robot.decidedAfter)))
      return 'finished';
    if (robots.some((robot) => robot.completed < round && robot.decidedAfter === null))
      return 'deadlock';
    return round >= (this.scenario.maxRounds ?? LIMITS.rounds) ? 'max-rounds' : null;
  }

  /** Lets the halting protocol run out, in rounds that move nobody, and checks how the run ended. */
  private conclude(): void {
    const { scenario, setup, network } = this;
    const last = this.rounds.length - 1;
    const report = (guarantee: 'agreement' | 'termination', message: string) =>
      this.violations.push(violation(scenario, last, guarantee, message));
    if (setup.rule.contraction && !this.isWithinEpsilon(this.latest)) {
      report('agreement', findings.disagreement(this.latest.radius, setup.epsilon));
    }
    if (scenario.stop !== 'estimate') return;
    const longest = Math.max(...network.robots.map((robot) => robot.estimate?.iterations ?? 0));
    const running = () => network.robots.findIndex((robot) => !robot.terminated);
    this.override = [];
    for (let round = last + 1; running() >= 0 && round <= longest + 3; round++) {
      this.haltingMessages += network.playRound(round).messages;
    }
    if (running() >= 0) report('termination', findings.neverHalted(running()));
  }
}
