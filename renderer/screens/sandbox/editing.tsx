import { Play, Plus, Redo2, Skull, Trash2, Undo2 } from 'lucide-preact';
import { useMemo, useRef } from 'preact/hooks';
import { words } from '../../../src/wording/app.js';
import { useCommands } from '../../input/commands.js';
import type { Gestures } from '../../input/pointer.js';
import type { ArenaView } from '../../canvas/arena-view.js';
import { go } from '../../state/route.js';
import { draft } from '../../work/draft.js';
import { Arena } from '../../widgets/arena.js';
import { Button, Entry } from '../../widgets/controls.js';
import { ExportButton } from '../../widgets/export-dialog.js';
import { LayerMenu } from '../../widgets/layer-menu.js';
import { Editor } from './editor.js';
import { numberFrom, ScenarioForm } from './scenario-form.js';
import { StartCard } from './start-card.js';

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

/** The sandbox while its start is edited. */
export function Editing() {
  const editor = useMemo(() => new Editor(), []);
  const view = useRef<ArenaView | null>(null);
  const hit = editor.selected.value;
  const run = () => draft.problem.value === null && go({ screen: 'play' });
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
          disabled={!draft.canUndo}
          onClick={() => draft.undo()}
        />
        <Button
          label={say.redo}
          icon={Redo2}
          iconOnly
          command="redo"
          disabled={!draft.canRedo}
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
        <StartCard />
        <Selection editor={editor} />
        <ScenarioForm />
      </aside>
    </div>
  );
}
