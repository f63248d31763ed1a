import { effect } from '@preact/signals';
import { Pencil, Play, Plus, Redo2, Skull, Trash2, Undo2 } from 'lucide-preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';

import { words } from '../../../src/wording/app.js';
import { useCommands } from '../../input/commands.js';
import type { Gestures } from '../../input/pointer.js';
import { Match } from '../../match/match.js';
import { driven, isOpenToDrive, watched, type MatchSpec } from '../../match/spec.js';
import type { ArenaView } from '../../canvas/arena-view.js';
import { draft } from '../../work/draft.js';
import { Arena } from '../../widgets/arena.js';
import { Button, Entry } from '../../widgets/controls.js';
import { ExportButton } from '../../widgets/export-dialog.js';
import { LayerMenu } from '../../widgets/layer-menu.js';
import { MatchView } from '../../widgets/match-view.js';
import { Editor } from './editor.js';
import { numberFrom, ScenarioForm } from './scenario-form.js';

const say = words.sandbox;

function Problem() {
  const problem = draft.problem.value;
  if (!problem) return null;
  const { assumption } = problem;
  const { scenario } = draft;
  return (
    <div class="banner warning" role="alert">
      <p>{problem.message}</p>
      {assumption && (
        <Button
          label={say.breakIt(words.assumptions[assumption])}
          onClick={() => draft.edit({ ...scenario, broken: [...scenario.broken, assumption] })}
        />
      )}
    </div>
  );
}

function Selection({ editor }: { editor: Editor }) {
  const hit = editor.selected.value;
  if (hit?.kind !== 'robot') return <p class="quiet aside">{say.prompt}</p>;
  const { scenario } = draft;
  const { robots, names = robots.map(() => '') } = scenario;
  const place = (axis: number) => (text: string) =>
    draft.edit({
      ...scenario,
      robots: robots.map((robot, i) =>
        robot.map((x, k) => (i === hit.index && k === axis ? numberFrom(text) : x)),
      ),
    });
  return (
    <section class="card form" key={hit.index}>
      <h2>{say.robot(hit.index)}</h2>
      <Entry
        label={say.fields.robotName}
        value={names[hit.index]}
        onCommit={(name) =>
          draft.edit({
            ...scenario,
            names: robots.map((_, i) => (i === hit.index ? name : (names[i] ?? ''))),
          })
        }
      />
      {['x', 'y'].slice(0, robots[0].length).map((axis, k) => (
        <Entry key={axis} label={axis} value={robots[hit.index][k]} onCommit={place(k)} />
      ))}
    </section>
  );
}

function Editing() {
  const editor = useMemo(() => new Editor(), []);
  const view = useRef<ArenaView | null>(null);
  const hit = editor.selected.value;
  const run = () => draft.problem.value === null && (draft.mode.value = 'run');
  useCommands({
    steer: (by) => editor.steer(by),
    nextRobot: () => editor.selectNext(1),
    previousRobot: () => editor.selectNext(-1),
    add: () => editor.add(),
    remove: () => editor.remove(),
    restart: () => editor.remove(),
    corrupt: () => editor.convert(),
    undo: () => draft.undo(),
    redo: () => draft.redo(),
    confirm: run,
    escape: () => editor.select(null),
  });
  const gestures: Gestures = {
    canDrag: ({ kind }) => kind === 'robot',
    drag: ({ index }, to, snaps) => editor.move(index, to, snaps),
    drop: () => editor.release(),
    click: (clicked, at, count) =>
      !clicked && count === 2 ? editor.add(at) : editor.select(clicked),
  };
  return (
    <div class="table">
      <div class="stage">
        <Arena
          picture={editor.picture}
          gestures={gestures}
          onView={(made) => (view.current = made)}
        />
        <div class="corner">
          <LayerMenu />
          <ExportButton scenario={draft.scenario} view={view} />
        </div>
        <Problem />
      </div>
      <div class="transport" role="group" aria-label={say.tools}>
        <Button
          label={say.undo}
          icon={Undo2}
          iconOnly
          command="undo"
          disabled={draft.past.value.length === 0}
          onClick={() => draft.undo()}
        />
        <Button
          label={say.redo}
          icon={Redo2}
          iconOnly
          command="redo"
          disabled={draft.future.value.length === 0}
          onClick={() => draft.redo()}
        />
        <Button label={say.add} icon={Plus} command="add" onClick={() => editor.add()} />
        <Button
          label={hit?.kind === 'liar' ? say.reform : say.corrupt}
          icon={Skull}
          command="corrupt"
          disabled={!hit}
          onClick={() => editor.convert()}
        />
        <Button
          label={say.remove}
          icon={Trash2}
          iconOnly
          command="remove"
          disabled={!hit}
          onClick={() => editor.remove()}
        />
        <Button
          label={say.run}
          icon={Play}
          command="confirm"
          isPrimary
          disabled={draft.problem.value !== null}
          onClick={run}
        />
      </div>
      <aside class="panel" aria-label={words.header.panel}>
        <Selection editor={editor} />
        <ScenarioForm />
      </aside>
    </div>
  );
}

function firstSpec(): MatchSpec {
  const { scenario, moves } = draft;
  return isOpenToDrive(scenario) ? driven(scenario, moves) : watched(scenario);
}

function Running() {
  const [match, setMatch] = useState(() => new Match(firstSpec()));
  useEffect(
    () =>
      effect(() => {
        const { moves } = match.snapshot.value;
        if (moves) draft.keepMoves(moves);
      }),
    [match],
  );
  // The fork becomes the draft, so that it is kept. The watched scenario is one undo away.
  const fork = (spec: MatchSpec) => {
    draft.edit(spec.scenario);
    draft.mode.value = 'run';
    setMatch(new Match(spec));
  };
  return (
    <MatchView match={match} onFork={fork}>
      <Button label={say.edit} icon={Pencil} onClick={() => (draft.mode.value = 'edit')} />
    </MatchView>
  );
}

export const SandboxScreen = () => (draft.mode.value === 'run' ? <Running /> : <Editing />);
