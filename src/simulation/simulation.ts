import type { MessageAdversary } from '../adversary/adversary.js';
import { shovesOf, type Move } from '../adversary/move.js';
import type { Planner } from '../adversary/situation.js';
import { STRATEGIES } from '../frozen/adversaries/strategies/index.js';
import { largestCoordinate } from '../geometry/point.js';
import { axisOf } from '../protocol/decision.js';
import type { Rule } from '../protocol/rules.js';
import { isEstimationRound, type Setup } from '../protocol/setup.js';
import { problems } from '../wording/problems.js';
import { AsyncNetwork } from './async-network.js';
import { builtInAdversary } from './built-in-adversary.js';
import { checkEnd, checkRound } from './checks.js';
import { InputError } from './input-error.js';
import { LIMITS } from './limits.js';
import { bytesOf } from './memory.js';
import type { Carrier, Watcher } from './network.js';
import { Nodes } from './nodes.js';
import { rateOf, type Ending, type Round, type Run, type Violation } from './record.js';
import { roundAfter, startingRound } from './recording.js';
import { ruleOf } from './rule-of.js';
import type { Scenario } from './scenario.js';
import { setupFor, situationOf } from './setup.js';
import { SyncNetwork } from './sync-network.js';
import { isBelowPrecision, isWithin } from './tolerance.js';
import { commonSenders, groupDecisions } from './views.js';
import { witnessOf } from './witness.js';

export interface SimulationOptions {
  /** In place of the scenario's. */
  rule?: Rule;
  adversary?: MessageAdversary;
  /** Changes what the robots do, but not what they are checked against. */
  setup?: Partial<Setup>;
}

/** A scenario, played and checked one round at a time. */
export class Simulation {
  readonly rounds: Round[];
  readonly violations: Violation[] = [];
  ending: Ending | null = null;
  private readonly rule: Rule;
  private readonly setup: Setup;
  private readonly nodes: Nodes;
  private readonly network: Carrier;
  /** Of the rounds that have begun and are not yet recorded. */
  private readonly moves = new Map<number, Move>();
  private override?: Move;
  private haltingMessages = 0;
  private bytes = 0;

  constructor(
    readonly scenario: Scenario,
    options: SimulationOptions = {},
  ) {
    const { robots, byzantine, maxRounds } = scenario;
    this.rule = options.rule ?? ruleOf(scenario);
    const setup = (this.setup = { ...setupFor(scenario, this.rule), ...options.setup });
    const adversary = options.adversary ?? builtInAdversary(scenario, setup, this.plan);
    this.nodes = new Nodes(setup.n, byzantine, adversary.liars);
    this.network =
      scenario.network === 'sync'
        ? new SyncNetwork(robots, setup, this.nodes, adversary)
        : new AsyncNetwork(robots, setup, this.nodes, adversary, maxRounds);
    this.rounds = [startingRound(robots)];
    this.ending = this.endingAfter(this.latest);
  }

  get latest(): Round {
    return this.rounds[this.rounds.length - 1];
  }

  get robots(): Carrier['robots'] {
    return this.network.robots;
  }

  /** Plays the next round, with this move in place of the strategy's own if one is given. */
  step(override?: Move, watch?: Watcher): Round {
    if (this.ending) throw new Error('The run has ended.');
    const { scenario, setup, rule, network, latest: before } = this;
    const round = this.rounds.length;
    this.override = override;
    const outcome = network.playRound(round, watch);
    this.override = undefined;
    const move = this.moves.get(round) ?? [];
    this.moves.delete(round);
    for (const { shoved, at } of shovesOf(move)) network.robots[shoved].value = at;

    const decisions = outcome.decisions.map((decision) =>
      decision && !decision.isAdopted ? this.nodes.numbered(decision) : null,
    );
    const groups = groupDecisions(decisions);
    const kind = isEstimationRound(setup, round) ? 'estimate' : 'iteration';
    const iterates = kind === 'iteration' && groups.length > 0;
    const core = iterates && scenario.network === 'async' ? commonSenders(groups, setup.n) : null;
    const witness = iterates ? witnessOf(setup, rule, before, groups, core) : null;
    const after: Round = { ...roundAfter(before, move, outcome, groups), kind, witness, core };

    const estimates = network.robots.map((robot) => robot.estimate);
    const axis = axisOf(setup, round);
    this.violations.push(
      ...checkRound({ scenario, rule, round, before, after, decisions, groups, estimates, axis }),
    );
    if ((this.bytes += bytesOf(after)) > LIMITS.recordBytes)
      throw new InputError(problems.tooMuchMemory(round - 1));
    this.rounds.push(after);
    setup.areas.clear();
    this.ending = this.endingAfter(after);
    if (this.ending === 'collapsed' || this.ending === 'finished' || this.ending === 'precision')
      this.conclude();
    return after;
  }

  finish(): Run {
    while (!this.ending) this.step();
    return this.run;
  }

  get run(): Run {
    const { scenario, setup, rounds, ending } = this;
    const { byzantine, t, network, rule, stop, broken } = scenario;
    const firstWithin = rounds.findIndex(({ radius }) => isWithin(radius, setup.epsilon));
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
      gathered: isWithin(this.latest.radius, setup.epsilon),
      rate: rateOf(rounds),
      roundsToEpsilon: firstWithin < 0 ? null : firstWithin,
      messages: rounds.reduce((sum, round) => sum + round.messages, this.haltingMessages),
      halts: stop === 'estimate' ? halts : null,
      violations: [...this.violations],
      rounds: [...rounds],
    };
  }

  private readonly plan: Planner = ({ round, positions }) => {
    const { strategy, rounds = [] } = this.scenario.adversary;
    const situation = situationOf(this.scenario, this.setup, round, positions);
    const move = this.override ?? STRATEGIES[strategy].move(situation, rounds);
    this.moves.set(round, move);
    return { situation, move };
  };

  private endingAfter({ positions, radius }: Round): Ending | null {
    const round = this.rounds.length - 1;
    const { robots } = this.network;
    if (isBelowPrecision(positions, radius))
      return isWithin(radius, this.setup.epsilon) ? 'collapsed' : 'precision';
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
    const { scenario, rule, network } = this;
    if (scenario.stop === 'estimate') {
      const longest = Math.max(...network.robots.map((robot) => robot.estimate?.iterations ?? 0));
      this.override = [];
      for (let round = this.rounds.length; !network.isDone && round <= longest + 3; round++)
        this.haltingMessages += network.playRound(round).messages;
      network.finish();
    }
    this.violations.push(...checkEnd(scenario, rule, this.run));
  }
}
