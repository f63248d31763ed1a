import { useEffect } from 'preact/hooks';
import { ruleOf } from '../../../src/simulation/rule-of.js';
import type { RuleChoice } from '../../../src/simulation/scenario.js';
import { words } from '../../../src/wording/app.js';
import { formatRatio } from '../../../src/wording/numbers.js';
import { ruleWords } from '../../../src/wording/rules.js';
import type { Findings } from '../../engine/rule-service.js';
import { complain } from '../../state/notices.js';
import { Table } from '../../widgets/controls.js';
import { useWorker } from '../../widgets/use-duel.js';
import {
  BUILT_IN,
  findingsFor,
  keyOf,
  knownFindings,
  ownRules,
  ruleTitle,
} from '../../work/own-rules.js';

const say = words.lab;

const short = (ratio: number) => (ratio < 10 ? formatRatio(ratio) : `${formatRatio(ratio, 0)}×`);

/** What a rule pays for its place, where others do not. */
function priceOf(rule: RuleChoice, { leaving }: Findings): string | null {
  const { reads, needsAxes, staysIn } = ruleOf(rule);
  if (reads === 'reports') return say.notes.reports;
  if (leaving || staysIn !== 'hull') return say.notes.leaves;
  return needsAxes ? say.notes.axes : null;
}

function Row({
  rule,
  findings,
  isOpen,
}: {
  rule: RuleChoice;
  findings: Findings;
  isOpen: boolean;
}) {
  const { proven, worstRun, worstRound } = findings;
  const price = priceOf(rule, findings);
  return (
    <tr class={isOpen ? 'own' : ''}>
      <th scope="row">
        <span class={BUILT_IN.includes(rule) ? '' : 'title'}>{ruleTitle(rule)}</span>{' '}
        {price && <small>{price}</small>}
      </th>
      <td title={ruleWords.proven(proven)}>
        {proven && <small>{say.measures[proven.measure]} </small>}
        {proven ? short(proven.bound) : say.noProof}
      </td>
      <td title={ruleWords.attack(worstRun)}>{short(worstRun.rate)}</td>
      <td title={ruleWords.attack(worstRound)}>{short(worstRound.ratio)}</td>
    </tr>
  );
}

/** `own` is what the duel has found so far against the rule that is open. */
export function Ranking({ open, own }: { open: RuleChoice; own?: Findings }) {
  const worker = useWorker();
  useEffect(() => {
    const load = async () => {
      for (const rule of BUILT_IN) if (!(await findingsFor(rule, worker))) return;
    };
    load().catch(complain);
  }, []);
  const others = ownRules.value.filter((rule) => keyOf(rule) !== keyOf(open));
  const rows = [open, ...others, ...BUILT_IN].flatMap((rule) => {
    const findings = (rule === open && own) || knownFindings.value.get(keyOf(rule));
    return findings ? { rule, findings, isOpen: rule === open } : [];
  });
  // Figures that read the same are a tie.
  const order = ({ findings: { worstRun, worstRound } }: (typeof rows)[number]) =>
    [worstRun.rate, worstRound.ratio].map((figure) => Math.round(1e4 * figure));
  return (
    <section class="card ranking">
      <Table label={say.ranking} columns={say.columns}>
        {rows
          .toSorted((a, b) => order(a)[0] - order(b)[0] || order(a)[1] - order(b)[1])
          .map((row) => (
            <Row key={keyOf(row.rule)} {...row} />
          ))}
      </Table>
      <p class="quiet small">{say.legend}</p>
    </section>
  );
}
