import type { ComponentChildren } from 'preact';
import { keysOf } from '../../../src/basics/keys.js';
import { rateToEpsilon } from '../../../src/lab/rate-to-epsilon.js';
import { provenOf } from '../../../src/simulation/proven.js';
import { ruleOf } from '../../../src/simulation/rule-of.js';
import { RATE_TOLERANCE } from '../../../src/simulation/tolerance.js';
import { words } from '../../../src/wording/app.js';
import { findings } from '../../../src/wording/findings.js';
import { formatCount, formatRatio } from '../../../src/wording/numbers.js';
import { ruleWords } from '../../../src/wording/rules.js';
import type { Finding } from '../../engine/rule-service.js';
import { Table } from '../../widgets/controls.js';
import { keyOf, ruleTitle } from '../../work/own-rules.js';
import { comparison, type Entrant } from './comparison.js';

const say = words.compare;

const hasMet = ({ run }: Entrant) => run.ending === 'collapsed' || run.ending === 'precision';

const worstRatioOf = (entrant: Entrant) =>
  Math.max(...entrant.run.rounds.map(({ ratio }) => ratio ?? 0));

const withNote = (figure: string, note: string) => (
  <>
    <strong>{figure}</strong> <small>{note}</small>
  </>
);

const found = (figure: number, finding: Finding) =>
  withNote(formatRatio(figure), ruleWords.attack(finding));

const ROWS = {
  proved({ scenario }) {
    const proven = provenOf(scenario);
    if (!proven) return <small>{ruleWords.unproven}</small>;
    return withNote(
      formatRatio(proven.bound),
      say.proof(ruleWords.measures[proven.measure], proven.by),
    );
  },
  worstRun: ({ worst }) => found(worst.worstRun.rate, worst.worstRun),
  worstRound(entrant) {
    const { worstRound } = entrant.worst;
    return worstRatioOf(entrant) > worstRound.ratio + RATE_TOLERANCE &&
      entrant.run.broken.length === 0
      ? withNote(formatRatio(worstRatioOf(entrant)), say.shown)
      : found(worstRound.ratio, worstRound);
  },
  rate: ({ run }) =>
    withNote(
      formatRatio(rateToEpsilon(run, 'radius')),
      say.inDiameter(rateToEpsilon(run, 'diameter')),
    ),
  ratio: (entrant) => <strong>{formatRatio(worstRatioOf(entrant))}</strong>,
  rounds: ({ run }) => run.roundsToEpsilon ?? say.notWithin(run.rounds.length - 1),
  messages: ({ run }) =>
    withNote(
      formatCount(run.rounds.findLast(({ kind }) => kind === 'iteration')?.messages ?? 0),
      say.among(run.n, run.network),
    ),
  guarantees(entrant) {
    const { run, leftHull } = entrant;
    const lost = new Set(run.violations.map(({ guarantee }) => guarantee));
    if (leftHull) lost.add('hull');
    if (!run.gathered && !hasMet(entrant) && run.ending !== 'max-rounds') lost.add('agreement');
    const names = [...lost].map((name) => findings.guarantees[name]);
    return (
      <span class={lost.size > 0 ? 'fell' : 'held'}>
        {lost.size > 0 ? say.lost(names) : say.kept}
      </span>
    );
  },
  hull({ rule, worst }) {
    if (rule.ruleSource !== undefined) return worst.leaving ? say.leavesArea : say.notProved;
    return say.staysIn[ruleOf(rule).staysIn ?? 'nothing'];
  },
  axes: ({ rule }) =>
    rule.ruleSource !== undefined ? say.notKnown : ruleOf(rule).needsAxes ? say.yes : say.no,
} satisfies Record<string, (entrant: Entrant) => ComponentChildren>;

export function Standings({ field }: { field: Entrant[] }) {
  const names = say.rows(comparison.shows.value);
  return (
    <div class="standings" tabIndex={0} role="region" aria-label={say.results}>
      <Table label={say.results} columns={[say.rule, ...field.map(({ rule }) => ruleTitle(rule))]}>
        {keysOf(ROWS).map((row) => (
          <tr key={row} data-row={row}>
            <th scope="row">{names[row]}</th>
            {field.map((entrant) => (
              <td key={keyOf(entrant.rule)}>{ROWS[row](entrant)}</td>
            ))}
          </tr>
        ))}
      </Table>
    </div>
  );
}
