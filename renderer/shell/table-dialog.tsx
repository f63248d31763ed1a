import { useMemo, useState } from 'preact/hooks';
import { columnName, titleOf } from '../../src/formats/tables/table.js';
import { transposed } from '../../src/formats/tables/transpose.js';
import { InputError } from '../../src/simulation/input-error.js';
import { tables } from '../../src/wording/tables.js';
import { plotOf } from '../scene/plot.js';
import { SvgDrawing } from '../scene/svg.js';
import { palette } from '../state/display.js';
import { Button, Choice } from '../widgets/controls.js';
import { Dialog } from '../widgets/dialog.js';
import {
  firstRoles,
  readingOf,
  ROLES,
  tablePreview,
  withRole,
  type TablePreview,
} from '../work/table-preview.js';

const say = tables.preview;
const SHOWN_ROWS = 7;

const close = () => (tablePreview.value = null);
const asSentence = (text: string) => text[0].toUpperCase() + text.slice(1);

export function TableDialog({ preview }: { preview: TablePreview }) {
  const { name } = preview;
  const [table, setTable] = useState(preview.table);
  const [roles, setRoles] = useState(() => firstRoles(table));
  const [refusal, setRefusal] = useState<{ roles: unknown; problem: string } | null>(null);
  const reading = useMemo(() => readingOf(table, roles), [roles]);
  const positions = 'value' in reading ? reading : null;
  const problem =
    'problem' in reading ? reading.problem : refusal?.roles === roles && refusal.problem;
  const open = () => {
    try {
      preview.open(positions!.value);
      close();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      setRefusal({ roles, problem: error.message });
    }
  };
  const swap = () => {
    const other = table === preview.table ? transposed(table) : preview.table;
    setTable(other);
    setRoles(firstRoles(other));
  };
  const liars = positions?.value.corrupted?.flatMap((liar) => (liar ? [liar.at] : [])) ?? [];
  return (
    <Dialog title={say.title(name)} onClose={close} isWide>
      <div class="preview">
        <div class="cells">
          <table aria-label={say.rows}>
            <thead>
              <tr>
                {roles.map((role, column) => (
                  <th key={column} scope="col">
                    <Choice
                      label={say.roleOf(columnName(table, column))}
                      value={role}
                      values={ROLES}
                      names={say.roles}
                      onChange={(chosen) => setRoles(withRole(roles, column, chosen))}
                    />
                    <div>{titleOf(table, column) || tables.column(column)}</div>
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {table.data.slice(0, SHOWN_ROWS).map(({ line, cells }) => (
                <tr key={line}>
                  {roles.map((role, column) => (
                    <td key={column} class={role === 'none' ? 'unused' : ''}>
                      {cells[column]}
                    </td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
          {table.data.length > SHOWN_ROWS && (
            <p class="quiet small">{say.more(table.data.length - SHOWN_ROWS)}</p>
          )}
        </div>
        <div class="plot">
          {positions && (
            <SvgDrawing
              drawing={plotOf(positions.value.robots, liars, say.plot)}
              palette={palette.value}
            />
          )}
        </div>
        <div class="account" data-testid="reading">
          {positions && <strong>{asSentence(positions.summary)}</strong>}
          <p class="quiet">{(positions ?? table).notes.map(asSentence).join(' ')}</p>
          {problem && (
            <p class="problem" role="alert">
              {asSentence(problem)}
            </p>
          )}
        </div>
        <div class="answers">
          {preview.table.data.length < preview.table.width && (
            <Button label={say.transpose} isOn={table !== preview.table} onClick={swap} />
          )}
          <Button label={say.cancel} onClick={close} />
          <Button label={say.open} isPrimary autofocus disabled={!positions} onClick={open} />
        </div>
      </div>
    </Dialog>
  );
}
