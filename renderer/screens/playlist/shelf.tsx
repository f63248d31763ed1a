import { ListPlus, Pencil, Play, StepForward } from 'lucide-preact';
import { PLAYLISTS, type Playlist } from '../../../src/teaching/lessons/playlist.js';
import { words } from '../../../src/wording/app.js';
import { go } from '../../state/route.js';
import { Button } from '../../widgets/controls.js';
import { editPlaylist, lastPlace, ownPlaylists, startPlaylist } from '../../work/playlists.js';

const say = words.playlists;

function Entry({ playlist, isOwn }: { playlist: Playlist; isOwn: boolean }) {
  const name = playlist.name || say.untitled;
  const edit = () => editPlaylist(isOwn ? playlist : { ...playlist, name: say.copyOf(name) });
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
        <Entry key={playlist} playlist={playlist} isOwn={false} />
      ))}
      {ownPlaylists.value.map(
        (playlist, index) => playlist && <Entry key={index} playlist={playlist} isOwn />,
      )}
      <Button
        label={say.make}
        icon={ListPlus}
        onClick={() => editPlaylist({ version: 1, kind: 'playlist', name: '', items: [] })}
      />
    </div>
  );
}
