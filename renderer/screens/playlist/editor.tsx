import { ArrowDown, ArrowUp, Download, Play, Trash2, X } from 'lucide-preact';
import { useState } from 'preact/hooks';
import { MOST_ITEMS } from '../../../src/formats/stored/files.js';
import { CAMPAIGN } from '../../../src/game/campaign/campaign.js';
import { scripted } from '../../../src/simulation/forecast.js';
import { InputError } from '../../../src/simulation/input-error.js';
import { LESSONS } from '../../../src/teaching/lessons/lesson-files.js';
import {
  parsePlaylist,
  type Playlist,
  type PlaylistItem,
} from '../../../src/teaching/lessons/playlist.js';
import { words } from '../../../src/wording/app.js';
import { lessonText, levelText } from '../../../src/wording/stories.js';
import { fileName, save } from '../../export/save.js';
import { complain } from '../../state/notices.js';
import { go } from '../../state/route.js';
import { Button, Choice, Entry } from '../../widgets/controls.js';
import { ShareButtons } from '../../widgets/share-buttons.js';
import { Unreadable } from '../../widgets/unreadable.js';
import { draft } from '../../work/draft.js';
import { PRESET_NAMES } from '../../work/matches.js';
import {
  editedPlaylist,
  heldPlaylist,
  removeEditedPlaylist,
  replaceEditedPlaylist,
  savedName,
  startPlaylist,
} from '../../work/playlists.js';
import { itemTitle } from './item-title.js';
import { StepPicker } from './step-picker.js';

const say = words.playlists;

/** With the rounds that the lecturer has played there, if any. */
const fromSandbox = () =>
  draft.moves.length > 0 ? scripted(draft.scenario, draft.moves) : draft.scenario;

function Adders({ onAdd }: { onAdd: (item: PlaylistItem) => void }) {
  const adder = { value: '' as const };
  return (
    <div class="picker">
      <Choice
        {...adder}
        label={say.addLesson}
        blank={say.addLesson}
        values={LESSONS.map(({ id }) => id)}
        names={(id) => lessonText(id).title}
        onChange={(lesson) => onAdd({ lesson })}
      />
      <Choice
        {...adder}
        label={say.addLevel}
        blank={say.addLevel}
        values={CAMPAIGN.map(({ id }) => id)}
        names={(id) => levelText(id).title}
        onChange={(level) => onAdd({ level })}
      />
      <Choice
        {...adder}
        label={say.addScenario}
        blank={say.addScenario}
        values={['sandbox', ...PRESET_NAMES]}
        names={{ ...words.presets, sandbox: words.compare.sandbox }}
        onChange={(name) =>
          name === 'sandbox' ? onAdd({ scenario: fromSandbox() }) : onAdd({ scenario: name })
        }
      />
    </div>
  );
}

function DeleteButton() {
  const [isSure, setIsSure] = useState(false);
  const remove = () => {
    go({ screen: 'lessons' });
    removeEditedPlaylist();
  };
  return (
    <Button
      label={isSure ? say.reallyDelete : say.delete}
      icon={Trash2}
      onClick={isSure ? remove : () => setIsSure(true)}
    />
  );
}

/** It can still be saved as a file, to be mended or opened in another build. */
function UnreadablePlaylist({ cause }: { cause: string }) {
  const data = heldPlaylist.value!.value;
  const saveFile = () =>
    void save(fileName(savedName(data), 'ballmidpoint'), JSON.stringify(data, null, 2));
  return (
    <Unreadable title={say.broken(savedName(data))} advice={say.unread} cause={cause}>
      <div class="row">
        <Button label={words.lab.save} icon={Download} onClick={saveFile} />
        <DeleteButton />
      </div>
    </Unreadable>
  );
}

function Editing({ playlist }: { playlist: Playlist }) {
  const { name, items } = playlist;
  const change = (changes: Partial<Playlist>) => {
    try {
      replaceEditedPlaylist(parsePlaylist(JSON.parse(JSON.stringify({ ...playlist, ...changes }))));
    } catch (error) {
      complain(error);
    }
  };
  const swap = (a: number, b: number) =>
    change({ items: items.with(a, items[b]).with(b, items[a]) });
  return (
    <div class="page">
      <header>
        <h2>{name || say.untitled}</h2>
        <p class="quiet">{say.lead}</p>
      </header>
      <div class="narrow">
        <Entry label={say.name} value={name} onCommit={(text) => change({ name: text })} />
      </div>
      <ol class="items">
        {items.map((item, index) => (
          <li key={index}>
            <div>
              <strong class="free-text">
                {words.lessons.numbered(index + 1, itemTitle(item))}
              </strong>
              {'lesson' in item && (
                <StepPicker
                  {...item}
                  onChange={(steps) => change({ items: items.with(index, { ...item, steps }) })}
                />
              )}
            </div>
            <div class="picker">
              <Entry
                label={say.noteFor(index + 1)}
                placeholder={say.note}
                value={item.note}
                onCommit={(note) =>
                  change({ items: items.with(index, { ...item, note: note || undefined }) })
                }
              />
              <Button
                label={say.up(index + 1)}
                icon={ArrowUp}
                iconOnly
                disabled={index === 0}
                onClick={() => swap(index, index - 1)}
              />
              <Button
                label={say.down(index + 1)}
                icon={ArrowDown}
                iconOnly
                disabled={index === items.length - 1}
                onClick={() => swap(index, index + 1)}
              />
              <Button
                label={say.remove(index + 1)}
                icon={X}
                iconOnly
                onClick={() => change({ items: items.toSpliced(index, 1) })}
              />
            </div>
          </li>
        ))}
      </ol>
      {items.length < MOST_ITEMS && (
        <Adders onAdd={(item) => change({ items: [...items, item] })} />
      )}
      <div class="row">
        <Button
          label={say.start}
          icon={Play}
          isPrimary
          disabled={items.length === 0}
          onClick={() => startPlaylist(playlist)}
        />
        <ShareButtons data={playlist} disabled={items.length === 0} />
        <DeleteButton />
      </div>
    </div>
  );
}

export function PlaylistEditor() {
  const playlist = editedPlaylist.value;
  if (!playlist) return <p class="empty">{say.gone}</p>;
  return playlist instanceof InputError ? (
    <UnreadablePlaylist cause={playlist.message} />
  ) : (
    <Editing playlist={playlist} />
  );
}
