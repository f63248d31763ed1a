import { samePoint } from '../../geometry/point.js';
import type { Gathered } from '../decision.js';
import { isPlausibleSet, isValue, type Pair } from '../pairs.js';
import type { Setup } from '../setup.js';
import { lettersOf, type Steps, type ValueMessage } from './messages.js';

export interface Heard extends Gathered {
  /** The nodes that said that this value is their last. */
  halting: number[];
}

/** Algorithm 1: send a value, echo all that was received, and accept what n − t nodes echo. */
export function* consistentBroadcast(setup: Setup, own: ValueMessage): Steps<Heard> {
  const { n, t, tally } = setup;
  const sends = lettersOf(yield own, 'send');
  const halting = sends.filter(({ halt }) => halt).map(({ from }) => from);
  const isValid = ({ value }: Pair) => isValue(setup, value);
  const received = sends.every(isValid) ? sends : sends.filter(isValid);
  if (!setup.echo) return { view: [...received], reports: [], halting };
  const echoes = lettersOf(yield { kind: 'echo', pairs: received }, 'echo');
  return { view: tally.supported(echoes, n - t), reports: [], halting };
}

/**
 * Algorithm 5's exchange, in which every robot also reports its view to the others.
 *
 * The paper builds a view from values with n − 2t echoes, which two values of one liar can both
 * have. Announcing what had n − t echoes first, as gradecast does, leaves at most one.
 */
export function* broadcastWithReports(setup: Setup, own: ValueMessage): Steps<Heard> {
  const { n, t, tally } = setup;
  let { view, halting } = yield* consistentBroadcast(setup, own);
  let certain: Pair[] = [];
  if (setup.echo) {
    const announcements = lettersOf(yield { kind: 'announce', pairs: view }, 'announce');
    certain = tally.supported(announcements, n - t);
    view = tally.supported(announcements, t + 1);
  }
  const holdsAllCertain = (report: readonly Pair[]) => {
    const values = new Map(report.map(({ from, value }) => [from, value]));
    // Stryker disable next-line ArrayDeclaration: anything but a point differs from one
    return certain.every(({ from, value }) => samePoint(value, values.get(from) ?? []));
  };
  const reports = lettersOf(yield { kind: 'report', pairs: view }, 'report')
    .map((letter) => letter.pairs)
    .filter((report) => isPlausibleSet(setup, report) && holdsAllCertain(report));
  return { view, reports, halting };
}
