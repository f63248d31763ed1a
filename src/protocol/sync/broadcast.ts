import { samePoint } from '../../geometry/point.js';
import type { Gathered } from '../decision.js';
import { bySender, isPlausibleSet, type Pair } from '../pairs.js';
import type { Setup } from '../setup.js';
import { allLetters, lettersOf, type Steps } from './messages.js';
import { supported } from './tally.js';

/** Algorithm 1 after its first step: echo what was received, accept what n − t echo. */
export function* consistentBroadcast(setup: Setup, received: readonly Pair[]): Steps<Pair[]> {
  if (!setup.echo) return received.toSorted(bySender);
  const echoes = yield { kind: 'echo', pairs: received };
  return supported(setup, echoes, 'echo', setup.n - setup.t);
}

/**
 * Algorithm 5's exchange, in which every robot also learns the others' views.
 *
 * The paper builds a view from values with n − 2t echoes, which two values of one liar can both
 * have. Announcing what had n − t echoes first, as gradecast does, leaves at most one.
 */
export function* witnessedBroadcast(setup: Setup, received: readonly Pair[]): Steps<Gathered> {
  const { n, t } = setup;
  let view = yield* consistentBroadcast(setup, received);
  let certain: Pair[] = [];
  if (setup.echo) {
    const announcements = yield { kind: 'announce', pairs: view };
    certain = supported(setup, announcements, 'announce', n - t);
    view = supported(setup, announcements, 'announce', t + 1);
  }
  const holdsAllCertain = (report: readonly Pair[]) => {
    const values = new Map(report.map(({ from, value }) => [from, value]));
    return certain.every(({ from, value }) => samePoint(value, values.get(from) ?? []));
  };
  const reports = lettersOf(allLetters(yield { kind: 'report', pairs: view }), 'report', n)
    .map((letter) => letter.pairs)
    .filter((report) => isPlausibleSet(setup, report) && holdsAllCertain(report));
  return { view, reports };
}
