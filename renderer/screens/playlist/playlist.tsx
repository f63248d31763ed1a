import { X } from 'lucide-preact';
import { useMemo } from 'preact/hooks';
import { findLevel } from '../../../src/game/campaign/campaign.js';
import type { PlaylistItem } from '../../../src/teaching/lessons/playlist.js';
import { words } from '../../../src/wording/app.js';
import { useCommands } from '../../input/commands.js';
import { go, type PlaylistRoute } from '../../state/route.js';
import { SlideContext, type Slide } from '../../state/slide.js';
import { Button } from '../../widgets/controls.js';
import { LessonScreen } from '../lesson/lesson.js';
import { LevelScreen, ownScreenOf } from '../level/level.js';
import { LevelSlide, MatchSlide, scenarioSpec } from './match-slide.js';

const say = words.playlists;

const leave = () => go({ screen: 'lessons' });

function End({ slide }: { slide: Slide }) {
  useCommands({ back: () => slide.previous(), left: () => slide.previous() });
  return (
    <div class="closing" data-testid="playlist-end">
      <h2>{say.end}</h2>
      <p class="quiet">{words.credit}</p>
      <Button label={words.lessons.all} onClick={leave} />
    </div>
  );
}

function Item({ item, slide }: { item: PlaylistItem; slide: Slide }) {
  if ('lesson' in item) return <LessonScreen id={item.lesson} steps={item.steps} />;
  if ('scenario' in item) return <MatchSlide slide={slide} spec={() => scenarioSpec(item)} />;
  const level = findLevel(item.level)!;
  if (ownScreenOf(level)) return <LevelScreen id={level.id} />;
  return <LevelSlide level={level} slide={slide} />;
}

export function PlaylistScreen({ place }: { place: PlaylistRoute }) {
  const { playlist, index, startsAtEnd } = place;
  const slide = useMemo(
    (): Slide => ({
      startsAtEnd,
      next: () => go({ ...place, index: index + 1, startsAtEnd: false }),
      previous: () =>
        index > 0 ? go({ ...place, index: index - 1, startsAtEnd: true }) : undefined,
    }),
    [],
  );
  const item = playlist.items.at(index);
  return (
    <div class="playlist" data-item={index}>
      <div class="strip">
        <strong>
          {say.place(Math.min(index + 1, playlist.items.length), playlist.items.length)}
        </strong>
        <p class="free-text">{item?.note ?? playlist.name}</p>
        <Button label={say.leave} icon={X} iconOnly onClick={leave} />
      </div>
      <SlideContext.Provider value={slide}>
        {item ? <Item item={item} slide={slide} /> : <End slide={slide} />}
      </SlideContext.Provider>
    </div>
  );
}
