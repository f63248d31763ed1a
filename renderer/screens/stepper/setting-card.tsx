import { useEffect, useState } from 'preact/hooks';
import { unexpected } from '../../../src/simulation/record.js';
import type { Moment } from '../../../src/teaching/stepper/moment.js';
import { MESSAGE_PUZZLES } from '../../../src/teaching/stepper/puzzle-files.js';
import { isSolved, type MessagePuzzle } from '../../../src/teaching/stepper/puzzle.js';
import { words } from '../../../src/wording/app.js';
import { findings } from '../../../src/wording/findings.js';
import { nodeName } from '../../scene/network.js';
import { complain } from '../../state/notices.js';
import { progress } from '../../state/saved.js';
import { playSound } from '../../state/sound.js';
import { Button, Choice } from '../../widgets/controls.js';
import { ExportButton } from '../../widgets/export-dialog.js';
import { draft } from '../../work/draft.js';
import {
  openInStepper,
  stepFromStart,
  STEPPER_STARTS,
  stepperSpec,
  type StepperRun,
} from '../../work/stepper.js';

const say = words.stepper;
const NAMES = [...Object.keys(STEPPER_STARTS), ...MESSAGE_PUZZLES.map(({ id }) => id), 'sandbox'];

function open(name: string, part = 0): void {
  try {
    if (name === 'sandbox') stepFromStart(draft.scenario);
    else openInStepper(stepperSpec(name, part)!);
  } catch (error) {
    complain(error);
  }
}

function titleOf(name: string): string {
  const place = MESSAGE_PUZZLES.findIndex(({ id }) => id === name);
  if (place < 0) return say.starts[name];
  return say.puzzleTitle(
    place + 1,
    say.puzzles[name].title,
    progress.value.puzzles?.includes(name),
  );
}

const firstUnsolved = () =>
  (MESSAGE_PUZZLES.find(({ id }) => !progress.value.puzzles?.includes(id)) ?? MESSAGE_PUZZLES[0])
    .id;

function Puzzle({ run, puzzle }: { run: StepperRun; puzzle: MessagePuzzle }) {
  const [hints, setHints] = useState(0);
  const { part = 0 } = run.spec;
  const moment = run.moment.value;
  const text = say.puzzles[puzzle.id].parts[part];
  const [isWon, isLast] = [
    isSolved(puzzle.parts[part].goal, moment),
    part === puzzle.parts.length - 1,
  ];
  useEffect(() => {
    if (isWon) playSound('win');
    if (isWon && isLast)
      progress.update(({ puzzles = [] }) => ({ puzzles: [...new Set([...puzzles, puzzle.id])] }));
  }, [isWon]);
  const next = MESSAGE_PUZZLES.at(MESSAGE_PUZZLES.indexOf(puzzle) + 1);
  if (isWon)
    return (
      <div class="outcome" role="status" data-testid="solved">
        <h2 class="held">{isLast ? say.solved : say.partSolved(part + 1, puzzle.parts.length)}</h2>
        <p>{text.debrief}</p>
        {!isLast && (
          <Button label={say.nextPart} isPrimary onClick={() => open(puzzle.id, part + 1)} />
        )}
        {isLast && next && (
          <Button label={say.nextPuzzle} isPrimary onClick={() => open(next.id)} />
        )}
      </div>
    );
  return (
    <>
      <p>
        {puzzle.parts.length > 1 && <strong>{say.part(part + 1, puzzle.parts.length)} </strong>}
        {text.goal}
      </p>
      {hints > 0 && (
        <p class="quiet" aria-live="polite">
          {text.hints[hints - 1]}
        </p>
      )}
      <div class="spread">
        <button
          type="button"
          class="mini"
          onClick={() => setHints((hints % text.hints.length) + 1)}
        >
          {say.hint(hints > 0)}
        </button>
        {moment.outcome && (
          <strong class="fell" role="status">
            {say.unsolved}
          </strong>
        )}
      </div>
    </>
  );
}

function Outcome({ moment }: { moment: Moment }) {
  const { outcome, violations } = moment;
  if (!outcome) return null;
  const lost = [...new Set(violations.map(({ guarantee }) => findings.guarantees[guarantee]))];
  return (
    <p class="quiet" data-testid="outcome">
      {say.outcome(outcome.views.length, outcome.ratio)}{' '}
      {outcome.core && say.core(outcome.core.map((node) => nodeName(moment, node)))}{' '}
      {lost.length > 0 && `${say.lost(lost)} `}
      {unexpected({ violations }).length > 0 && words.checks.bug}
    </p>
  );
}

export function SettingCard({ run }: { run: StepperRun }) {
  const { name, scenario } = run.spec;
  const moment = run.moment.value;
  return (
    <section class="card">
      <div class="picker">
        <Choice
          label={say.run}
          value={name ?? ''}
          values={NAMES}
          names={titleOf}
          blank={name ? undefined : (scenario.name ?? words.play.opened)}
          onChange={(chosen) => open(chosen)}
        />
        <ExportButton scenario={run.replay} />
      </div>
      {run.puzzle ? (
        <Puzzle run={run} puzzle={run.puzzle} />
      ) : (
        <button type="button" class="mini" onClick={() => open(firstUnsolved())}>
          {say.toPuzzles}
        </button>
      )}
      <Outcome moment={moment} />
    </section>
  );
}
