import type { Instruction, Selector } from '../../../src/adversary/message-script.js';
import type { Flight } from '../../../src/simulation/message-player.js';
import { words } from '../../../src/wording/app.js';
import { nodeName, valuesIn } from '../../scene/network.js';
import { Button } from '../../widgets/controls.js';
import type { Showing } from './showing.js';
import { ValueChips } from './value-chip.js';

const say = words.stepper;

/** The copies of one message that stand together in the queue. */
function rowsOf(queue: readonly Flight[]): Flight[][] {
  const rows: Flight[][] = [];
  for (const flight of queue) {
    const row = rows.at(-1);
    if (row?.[0].message === flight.message && row[0].from === flight.from) row.push(flight);
    else rows.push([flight]);
  }
  return rows;
}

export function InFlight(
  props: Showing & { onInstructions: (instructions: Instruction[]) => void },
) {
  const { moment, values, picked, onPick, onInstructions } = props;
  const tool = (label: string, instruction: (selector: Selector) => Instruction) => (
    <Button
      label={label}
      disabled={picked.length === 0}
      onClick={() => onInstructions(picked.map(({ serial }) => instruction({ serial })))}
    />
  );
  const areHeld = picked.length > 0 && picked.every(({ isHeld }) => isHeld);
  const heldCount = moment.queue.filter(({ isHeld }) => isHeld).length;
  return (
    <section class="card flying" aria-label={say.inFlight}>
      <div class="spread">
        <h2>{say.flying(moment.queue.length)}</h2>
        {heldCount > 0 && (
          <button type="button" class="mini" onClick={() => onInstructions([{ release: {} }])}>
            {say.releaseAll(heldCount)}
          </button>
        )}
      </div>
      <ul>
        {rowsOf(moment.queue).map((row) => {
          const carried = valuesIn(row[0], values);
          const [from, { kind }] = [nodeName(moment, row[0].from), row[0].message];
          const title = say.message(
            from,
            kind,
            carried.map(({ name }) => name),
          );
          return (
            <li key={row[0].serial}>
              <button
                type="button"
                class="mini"
                aria-pressed={row.every((flight) => picked.includes(flight))}
                onClick={() => onPick(row)}
              >
                {say.sender(from, kind)} <ValueChips values={carried} />
              </button>
              <span class="quiet">{say.to}</span>
              {row.map((flight) => (
                <button
                  key={flight.serial}
                  type="button"
                  class={`mini ${flight.isHeld ? 'waits' : ''}`}
                  aria-label={say.copy(title, flight.to, flight.isHeld)}
                  aria-pressed={picked.includes(flight)}
                  onClick={() => onPick([flight])}
                >
                  {flight.to}
                </button>
              ))}
            </li>
          );
        })}
      </ul>
      {picked.length === 0 ? (
        <p class="quiet small">{say.pick}</p>
      ) : (
        <div class="tools">
          {tool(say.deliver, (deliver) => ({ deliver }))}
          {areHeld
            ? tool(say.release, (release) => ({ release }))
            : tool(say.hold, (hold) => ({ hold }))}
          {tool(say.postpone, (postpone) => ({ postpone }))}
        </div>
      )}
    </section>
  );
}
