import { ListVideo, MonitorPlay, Presentation } from 'lucide-preact';
import { words } from '../../src/wording/app.js';
import { theme, themeOverride } from '../state/display.js';
import { Button } from '../widgets/controls.js';
import { PlaylistShelf } from './playlist/shelf.js';

const say = words.lecture;
const ICONS = [Presentation, ListVideo, MonitorPlay];

/** Where a lecturer starts: the playlists, and what to know before showing one. */
export function PlaylistsScreen() {
  const isProjector = theme.value === 'projector';
  return (
    <div class="page lecture">
      <header>
        <h2>{say.title}</h2>
        <p class="quiet">{say.lead}</p>
      </header>
      <PlaylistShelf />
      <div class="columns">
        {say.tips.map(({ title, text }, index) => {
          const Icon = ICONS[index];
          return (
            <section key={title} class="card">
              <Icon aria-hidden="true" />
              <h3>{title}</h3>
              <p>{text}</p>
            </section>
          );
        })}
      </div>
      <div class="row">
        <Button
          label={say.projector}
          icon={MonitorPlay}
          isOn={isProjector}
          disabled={isProjector && themeOverride.value === null}
          onClick={() => (themeOverride.value = isProjector ? null : 'projector')}
        />
      </div>
    </div>
  );
}
