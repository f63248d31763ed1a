import { Download, FolderOpen } from 'lucide-preact';
import { CAMPAIGN } from '../../src/formats/levels.js';
import { inRankOrder, rankingCsv, withRanks } from '../../src/formats/ranking.js';
import { words } from '../../src/wording/app.js';
import { formatCount, formatRatio } from '../../src/wording/numbers.js';
import { levelText } from '../../src/wording/stories.js';
import { verdictOf } from '../../src/wording/terminal.js';
import { saveCsv } from '../export/save.js';
import { useCommands } from '../input/commands.js';
import { checkedFiles, checking } from '../work/class-list.js';
import { chooseFiles } from '../work/opening.js';
import { Button, Table } from '../widgets/controls.js';
import { Stars } from '../widgets/stars.js';

const say = words.class;

const titleOf = (id: string | null) =>
  id && CAMPAIGN.some((level) => level.id === id) ? levelText(id).title : (id ?? '–');

/** Counts of marks and points are whole. */
const formatScore = (score: number | null) =>
  score !== null && Number.isInteger(score) ? formatCount(score) : formatRatio(score, 6);

export function ClassScreen() {
  const rows = inRankOrder(withRanks(checkedFiles.value));
  const { done, of } = checking.value;
  const saveTable = () => void saveCsv('ranking', rankingCsv(rows));
  useCommands({ save: saveTable, export: saveTable });
  return (
    <div class="page">
      <header>
        <h2>{say.title}</h2>
        <p class="quiet">{say.lead}</p>
      </header>
      <div class="row">
        <Button label={say.choose} icon={FolderOpen} isPrimary onClick={chooseFiles} />
        <Button label={say.csv} icon={Download} disabled={rows.length === 0} onClick={saveTable} />
        <Button
          label={say.clear}
          disabled={rows.length === 0}
          onClick={() => (checkedFiles.value = [])}
        />
        <span role="status" class="quiet">
          {of > 0 && say.checking(done + 1, of)}
        </span>
      </div>
      {rows.length === 0 ? (
        <p class="empty">{say.empty}</p>
      ) : (
        <Table label={say.title} columns={say.columns}>
          {rows.map(({ rank, level, player, rate, score, stars, valid, reason, file }, index) => (
            <tr key={index}>
              <td>{rank ?? '–'}</td>
              <td>{titleOf(level)}</td>
              <td>{player ?? '–'}</td>
              <td>{formatScore(score ?? rate)}</td>
              <td>{stars === null ? '–' : <Stars count={stars} />}</td>
              <td class={valid ? 'held' : 'fell'}>
                {valid === null ? reason : [verdictOf(valid), reason].filter(Boolean).join(': ')}
              </td>
              <td>{file}</td>
            </tr>
          ))}
        </Table>
      )}
    </div>
  );
}
