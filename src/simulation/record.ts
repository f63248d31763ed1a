// What a run leaves behind: plain data, the same in the library, on the command line and in the app.
import type { Move } from '../adversary/move.js';
import type { NetworkName } from '../adversary/adversary.js';
import type { Ball, Point } from '../geometry/point.js';
import type { RuleName } from '../protocol/rules.js';
import type { Assumption, Scenario } from './scenario.js';

/** One view, shared by the robots that had it. */
export interface View {
  robots: number[];
  /** The liars' claims that are in it. */
  claims: { from: number; at: Point }[];
  /** The correct robots that are not. */
  missing: number[];
  dropped: number;
  /** The safe area's vertices and its smallest ball, for the rules that use one. */
  area: Point[];
  ball: Ball | null;
  /** One point for each accepted report, in estimation and for `vaidya-garg`. */
  safePoints: Point[];
  /** Null if these robots are stuck. */
  target: Point | null;
}

/** The proof's point `q` of every safe area, and the ball that the rule's proof puts all targets in. */
export interface Witness extends Ball {
  q: Point;
}

export interface Round {
  kind: 'start' | 'estimate' | 'iteration';
  positions: Point[];
  center: Point;
  radius: number;
  diameter: number;
  /** The radius over the one before; null at the start. */
  ratio: number | null;
  move: Move;
  views: View[];
  /** Null where the rule has no safe area, or the proof's point is not in them all. */
  witness: Witness | null;
  /** In an asynchronous iteration, the nodes that are in every view; liars follow the robots. */
  core: number[] | null;
  stuck: number[];
  /** The robots that took no step: they had decided, or were left behind and adopted a value. */
  halted: number[];
  /** Sent by correct robots. */
  messages: number;
  /** How many rounds the fastest robot was ahead when the slowest finished this one. */
  lead: number;
}

export type Guarantee =
  | 'consistency'
  | 'completeness'
  | 'common-core'
  | 'reports'
  | 'non-empty'
  | 'area-in-hull'
  | 'area-in-ball'
  | 'diameter'
  | 'safe-area'
  | 'shared-point'
  | 'witness'
  | 'hull'
  | 'box'
  | 'contraction'
  | 'estimate'
  | 'agreement'
  | 'termination';

export interface Violation {
  round: number;
  guarantee: Guarantee;
  message: string;
  /** True if an assumption that was broken on purpose explains it. Otherwise it is a bug, here or in a caller's own rule. */
  expected: boolean;
}

/** How one robot came to stop, where each estimates its own count. */
export interface Halt {
  estimatedRadius: number | null;
  estimatedIterations: number | null;
  decidedAfter: number | null;
  terminated: boolean;
}

/**
 * `collapsed`: the radius is within ε, and 0 or rounding noise. `precision`: it is rounding noise,
 * and still above ε. `finished`: every robot has decided.
 */
export type Ending =
  'collapsed' | 'precision' | 'finished' | 'max-rounds' | 'deadlock' | 'scattered';

export interface Run<Rule = RuleName | 'custom'> {
  n: number;
  t: number;
  byzantine: number;
  network: NetworkName;
  rule: Rule;
  stop: Scenario['stop'];
  broken: Assumption[];
  epsilon: number;
  /** Null while the run is still going. */
  ending: Ending | null;
  /** Whether the last radius is within ε. */
  gathered: boolean;
  /** The geometric mean of the ratios; null before the first round. */
  rate: number | null;
  /** The first round that ended within ε. */
  roundsToEpsilon: number | null;
  /** Sent by correct robots, but for the one broadcast with which an asynchronous robot leaves. */
  messages: number;
  halts: Halt[] | null;
  violations: Violation[];
  rounds: Round[];
}

/** The geometric mean of the ratios of all rounds after the first record. */
export function rateOf(rounds: readonly Pick<Round, 'ratio'>[]): number | null {
  const ratios = rounds.flatMap(({ ratio }) => ratio ?? []);
  if (ratios.length === 0) return null;
  // Bisection on the product keeps to + − × ÷, so a score has the same bits on every machine.
  let [low, high] = [Math.min(...ratios), Math.max(...ratios)];
  if (low === 0) return 0;
  for (
    let middle = low / 2 + high / 2;
    low < middle && middle < high;
    middle = low / 2 + high / 2
  ) {
    if (ratios.reduce((product, ratio) => product * (ratio / middle), 1) >= 1) low = middle;
    else high = middle;
  }
  return low;
}

export const unexpected = (run: Pick<Run, 'violations'>): Violation[] =>
  run.violations.filter((v) => !v.expected);

/** All that a rule can break by leaving its safe area. The rest is the engine's to keep. */
const KEPT_BY_RULE: Guarantee[] = ['safe-area', 'hull', 'witness'];

export const isOwnRulesFault = ({ rule }: Pick<Run, 'rule'>, { guarantee }: Violation): boolean =>
  rule === 'custom' && KEPT_BY_RULE.includes(guarantee);

/** The violations that only a bug in this program can explain. */
export const bugsIn = (run: Run): Violation[] =>
  unexpected(run).filter((violation) => !isOwnRulesFault(run, violation));

/** The view that a robot had in a round. One that had already decided has none. */
export const viewOf = (round: Round | null, robot: number | null): View | undefined =>
  robot === null ? undefined : round?.views.find(({ robots }) => robots.includes(robot));

/** How many values a view holds, among so many correct robots. */
export const viewSize = ({ claims, missing }: View, robots: number): number =>
  robots - missing.length + claims.length;
