import { ClipboardList, Download, FolderOpen } from 'lucide-preact';
import { useState } from 'preact/hooks';
import { CAMPAIGN } from '../../../src/game/campaign/campaign.js';
import {
  gradebookCsv,
  gradebookOf,
  type Gradebook,
} from '../../../src/teaching/marking/gradebook.js';
import {
  inRankOrder,
  rankingCsv,
  withRanks,
  type Ranked,
} from '../../../src/teaching/marking/ranking.js';
import { words } from '../../../src/wording/app.js';
import { flagsOf, flagWords } from '../../../src/wording/flags.js';
import { formatCount, formatRatio } from '../../../src/wording/numbers.js';
import { levelText } from '../../../src/wording/stories.js';
import { verdictOf } from '../../../src/wording/terminal.js';
import { saveCsv } from '../../export/save.js';
import { useCommands } from '../../input/commands.js';
import { Button, Table } from '../../widgets/controls.js';
import { Stars } from '../../widgets/stars.js';
import { checkedFiles, checking, classAssignment, clearClass } from '../../work/class-list.js';
import { chooseFiles } from '../../work/opening.js';
import { AssignmentMaker } from './assignment-maker.js';

const say = words.class;

const titleOf = (id: string | null) =>
  id && CAMPAIGN.some((level) => level.id === id) ? levelText(id).title : (id ?? '–');

/** Counts of flags and points are whole. */
const formatScore = (score: number | null) =>
  score !== null && Number.isInteger(score) ? formatCount(score) : formatRatio(score, 6);

const starsCell = (stars: number | null) => (stars === null ? '–' : <Stars count={stars} />);

function Grades({ book }: { book: Gradebook }) {
  const { seed, levels, students } = book;
  return (
    <section>
      <div class="spread">
        <h3>{say.gradebook}</h3>
        <Button
          label={say.saveGradebook}
          icon={Download}
          onClick={() => void saveCsv('gradebook', gradebookCsv(book))}
        />
      </div>
      {seed !== null && <p class="quiet">{say.seed(seed, classAssignment.value !== undefined)}</p>}
      <Table
        label={say.gradebook}
        columns={[say.student, ...levels.map(titleOf), say.total, say.flags]}
      >
        {students.map(({ student, stars, total, flags }) => (
          <tr key={student}>
            <th scope="row" class="free-text">
              {student}
            </th>
            {levels.map((level) => (
              <td key={level}>{starsCell(stars[level])}</td>
            ))}
            <td>{total}</td>
            <td class="fell free-text">
              {flags.map((flag) => (
                <div key={flag}>{flag}</div>
              ))}
            </td>
          </tr>
        ))}
      </Table>
      <p class="quiet">{flagWords.limits}</p>
    </section>
  );
}

function Replays({ rows, onSave }: { rows: Ranked[]; onSave: () => void }) {
  return (
    <section>
      <div class="spread">
        <h3>{say.replays}</h3>
        <Button label={say.csv} icon={Download} onClick={onSave} />
      </div>
      <Table label={say.replays} columns={say.columns}>
        {rows.map((row, index) => {
          const { rank, level, player, rate, score, stars, valid, reason, file } = row;
          const verdict =
            valid === null ? reason : [verdictOf(valid), reason].filter(Boolean).join(': ');
          return (
            <tr key={index}>
              <td>{rank ?? '–'}</td>
              <td>{titleOf(level)}</td>
              <td class="free-text">{player ?? '–'}</td>
              <td>{formatScore(score ?? rate)}</td>
              <td>{starsCell(stars)}</td>
              <td class={valid ? 'held' : 'fell'}>
                {verdict} <div class="fell">{flagsOf({ ...row, otherName: false }).join('; ')}</div>
              </td>
              <td class="free-text">{file}</td>
            </tr>
          );
        })}
      </Table>
    </section>
  );
}

export function ClassScreen() {
  const [isMaking, setIsMaking] = useState(false);
  const rows = inRankOrder(withRanks(checkedFiles.value));
  const book = gradebookOf(rows, classAssignment.value, titleOf);
  const { done, of } = checking.value;
  const saveTable = () => void saveCsv('ranking', rankingCsv(rows));
  useCommands({ save: saveTable, export: saveTable });
  return (
    <div class="page class">
      <header>
        <h2>{say.title}</h2>
        <p class="quiet">{say.lead}</p>
      </header>
      <div class="row">
        <Button
          label={words.homework.make}
          icon={ClipboardList}
          onClick={() => setIsMaking(true)}
        />
        <Button label={say.choose} icon={FolderOpen} isPrimary onClick={chooseFiles} />
        <Button
          label={say.clear}
          disabled={rows.length === 0 && !classAssignment.value}
          onClick={clearClass}
        />
        <span role="status" class="quiet">
          {of > 0
            ? say.checking(done + 1, of)
            : classAssignment.value && say.marking(classAssignment.value.name)}
        </span>
      </div>
      {book.students.length > 0 && <Grades book={book} />}
      {rows.length === 0 ? (
        <p class="empty">{say.empty}</p>
      ) : (
        <Replays rows={rows} onSave={saveTable} />
      )}
      {isMaking && <AssignmentMaker onClose={() => setIsMaking(false)} />}
    </div>
  );
}
