import { range } from '../../../src/basics/lists.js';
import type { Pair } from '../../../src/protocol/pairs.js';
import { nodeCount } from '../../../src/simulation/scenario.js';
import { thresholdsOf, type GatherSet } from '../../../src/teaching/stepper/knowledge.js';
import { namedIn } from '../../../src/teaching/stepper/values.js';
import { words } from '../../../src/wording/app.js';
import { nodeName } from '../../scene/network.js';
import { Table } from '../../widgets/controls.js';
import type { Showing } from './showing.js';
import { ValueChips } from './value-chip.js';

const say = words.stepper;

export function Tallies({ moment, values, focus, onFocus }: Showing) {
  const { scenario, robots, step } = moment;
  const [nodes, needs] = [range(nodeCount(scenario)), thresholdsOf(scenario)];
  const chips = (pairs: readonly Pair[]) => (
    <ValueChips values={pairs.map(({ from, value }) => namedIn(values, from, value))} />
  );
  const setCell = ({ own, accepted }: GatherSet) => (
    <td>
      {own && chips(own)}
      {(own !== null || accepted > 0) && <small>{say.sets(accepted, needs.values)}</small>}
    </td>
  );
  const sets = scenario.network === 'async' ? ['S', 'T'] : [];
  return (
    <div class="tallies" tabIndex={0} role="region" aria-label={say.tallies}>
      <Table
        label={say.tallies}
        columns={[
          say.robot,
          ...nodes.map((node) => say.valueOf(nodeName(moment, node))),
          ...sets,
          say.view,
        ]}
      >
        {robots.map(({ counts, sets: own, view }, robot) => (
          <tr key={robot} class={robot === focus ? 'own' : ''} data-robot={robot}>
            <th scope="row">
              <button
                type="button"
                class="mini"
                aria-label={say.follow(robot)}
                aria-pressed={robot === focus}
                onClick={() => onFocus(robot)}
              >
                {robot}
              </button>
            </th>
            {nodes.map((node) => (
              <td key={node} data-about={node}>
                {counts
                  .filter(({ from }) => from === node)
                  .map((count) => (
                    <div key={String(count.value)} class={count.isAccepted ? 'held' : ''}>
                      {chips([count])}
                      <small>
                        {step === 'send'
                          ? say.noted
                          : say.count(count, needs, scenario.network, nodes.length > 5)}
                      </small>
                    </div>
                  ))}
              </td>
            ))}
            {own && setCell(own.S)}
            {own && setCell(own.T)}
            <td data-view>{view && chips(view)}</td>
          </tr>
        ))}
      </Table>
    </div>
  );
}
