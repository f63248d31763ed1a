import { ListPlus, Pencil, Play, StepForward, TriangleAlert } from 'lucide-preact';
import { FORMATS } from '../../../src/formats/stored/registry.js';
import { InputError } from '../../../src/simulation/input-error.js';
import { PLAYLISTS, type Playlist } from '../../../src/teaching/lessons/playlist.js';
import { words } from '../../../src/wording/app.js';
import { go } from '../../state/route.js';
import { Button } from '../../widgets/controls.js';
import {
  editPlaylist,
  lastPlace,
  ownPlaylists,
  savedName,
  startPlaylist,
} from '../../work/playlists.js';

const say = words.playlists;

/** `data` is the saved form of one of the lecturer's own. A built-in playlist has none. */
function Entry({ playlist, data }: { playlist: Playlist; data?: unknown }) {
  const [name, isOwn] = [playlist.name || say.untitled, data !== undefined];
  const edit = () => editPlaylist(data ?? { ...playlist, name: say.copyOf(name) });
  return (
    <div class="pair">
      <Button
        label={name}
        icon={Play}
        disabled={playlist.items.length === 0}
        onClick={() => startPlaylist(playlist)}
      />
      <Button
        label={isOwn ? say.edit(name) : say.editCopy(name)}
        icon={Pencil}
        iconOnly
        onClick={edit}
      />
    </div>
  );
}

export function PlaylistShelf() {
  const place = lastPlace.value;
  return (
    <div class="row" role="group" aria-label={say.title}>
      <strong>{say.title}</strong>
      {place && (
        <Button
          label={say.resume(place.index + 1)}
          icon={StepForward}
          isPrimary
          onClick={() => go(place)}
        />
      )}
      {Object.values(PLAYLISTS).map((playlist) => (
        <Entry key={playlist} playlist={playlist} />
      ))}
      {ownPlaylists.value.map(({ data, playlist }, index) =>
        playlist instanceof InputError ? (
          <Button
            key={index}
            label={say.broken(savedName(data))}
            icon={TriangleAlert}
            onClick={() => editPlaylist(data)}
          />
        ) : (
          <Entry key={index} playlist={playlist} data={data} />
        ),
      )}
      <Button
        label={say.make}
        icon={ListPlus}
        onClick={() =>
          editPlaylist({ version: FORMATS.playlist.version, kind: 'playlist', name: '', items: [] })
        }
      />
    </div>
  );
}
