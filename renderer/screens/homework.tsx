import { Download } from 'lucide-preact';
import { useEffect, useLayoutEffect } from 'preact/hooks';
import { studentKey } from '../../src/frozen/starts/homework.js';
import { InputError } from '../../src/simulation/input-error.js';
import {
  formatHandIn,
  homeworkLevel,
  type Assignment,
} from '../../src/teaching/homework/assignment.js';
import { words } from '../../src/wording/app.js';
import { levelText } from '../../src/wording/stories.js';
import { fileName, save } from '../export/save.js';
import { useCommands } from '../input/commands.js';
import { Match } from '../match/match.js';
import { driven } from '../match/spec.js';
import { complain } from '../state/notices.js';
import { go } from '../state/route.js';
import { Button, Entry } from '../widgets/controls.js';
import { Stars } from '../widgets/stars.js';
import { Unreadable } from '../widgets/unreadable.js';
import { assignment, bestRun, holdHomework, signHomework, studentName } from '../work/homework.js';
import { levelMatch } from '../work/matches.js';
import { LevelView } from './level/level.js';

const say = words.homework;

function begin(id: string, seed: number, student: string): void {
  try {
    const { level } = homeworkLevel(id, seed, student);
    levelMatch.value = new Match({ ...driven(level.scenario), level });
    go({ screen: 'homework-level' });
  } catch (error) {
    complain(error);
  }
}

function Sheet({ name, seed, levels }: Assignment) {
  useLayoutEffect(() => holdHomework(), []);
  const student = studentName.value;
  const replays = levels.flatMap((id) => bestRun(seed, student, id)?.replay ?? []);
  const handIn = () => {
    if (replays.length > 0)
      void save(fileName(`${name || say.title} ${student}`, 'ballmidpoint'), formatHandIn(replays));
  };
  useCommands({ save: handIn });
  return (
    <div class="page">
      <header>
        <h2>{name || say.title}</h2>
        <p class="quiet">{say.lead}</p>
      </header>
      <div class="narrow">
        <Entry label={say.student} value={student} onCommit={signHomework} />
      </div>
      <div class="columns">
        {levels.map((id) => (
          <button
            key={id}
            type="button"
            class="tile"
            data-level={id}
            disabled={!studentKey(student)}
            onClick={() => begin(id, seed, student)}
          >
            <strong class="title">{levelText(id).title}</strong>
            <span class="score">
              <Stars count={bestRun(seed, student, id)?.stars ?? 0} />
            </span>
            <span class="blurb">{levelText(id).goal}</span>
          </button>
        ))}
      </div>
      <div class="row">
        <Button
          label={say.handIn}
          icon={Download}
          isPrimary
          disabled={replays.length === 0}
          onClick={handIn}
        />
        <span class="quiet">
          {studentKey(student) ? say.played(replays.length, levels.length) : say.nameFirst}
        </span>
      </div>
    </div>
  );
}

export function HomeworkScreen() {
  const open = assignment.value;
  if (open instanceof InputError)
    return <Unreadable title={say.broken} advice={say.unread} cause={open.message} />;
  return open ? <Sheet {...open} /> : <p class="empty">{say.none}</p>;
}

export function HomeworkLevelScreen() {
  const match = levelMatch.value;
  const isHomework = match?.spec.level?.homework !== undefined;
  useEffect(() => {
    if (!isHomework) go({ screen: 'homework' });
  }, [isHomework]);
  return match && isHomework ? <LevelView match={match} /> : null;
}
