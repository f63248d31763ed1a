import { Trophy } from 'lucide-preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import { CAMPAIGN } from '../../../src/game/campaign/campaign.js';
import {
  hasFinished,
  levelToContinue,
  mainLevels,
  openLevels,
} from '../../../src/game/campaign/progress.js';
import type { Level } from '../../../src/game/levels/level.js';
import { words } from '../../../src/wording/app.js';
import { useLateConfirm } from '../../input/commands.js';
import { actStyle } from '../../state/display.js';
import { go } from '../../state/route.js';
import { progress, settings } from '../../state/saved.js';
import { playSound } from '../../state/sound.js';
import { Button, Check } from '../../widgets/controls.js';
import { assignment } from '../../work/homework.js';
import { travelTo } from '../../work/journey.js';
import { enterLevel } from '../../work/matches.js';
import { Voice } from './figures.js';
import { Scenery } from './scenery.js';
import { DailyButton, Stop, TotalStars } from './stops.js';

const say = words.campaign;

const levelsOf = (act: number) => CAMPAIGN.filter((level) => level.act === act);

/** Someone who has unlocked everything is looking for a level, and is not stopped for a card. */
const pick = (level: Level) => (settings.value.unlockAll ? enterLevel(level.id) : travelTo(level));

interface ActProps {
  act: number;
  isOpen: (level: Level) => boolean;
  next?: Level;
  isJustFinished: boolean;
}

/** One act as a line of stations. A side level hangs off the station that opens it. */
function Act({ act, isOpen, next, isJustFinished }: ActProps) {
  const levels = levelsOf(act);
  const main = mainLevels(levels);
  const isDone = Boolean(progress.value.bests[main.at(-1)!.id]?.stars);
  const stop = (level: Level) => (
    <Stop
      key={level.id}
      level={level}
      isOpen={isOpen(level)}
      isNext={level === next}
      onPick={() => pick(level)}
    />
  );
  return (
    <section
      class={`act ${isJustFinished ? 'just-finished' : ''}`}
      style={actStyle(act)}
      data-act={act}
    >
      <h3>
        <button
          type="button"
          title={say.seeCard(act)}
          disabled={!levels.some(isOpen)}
          onClick={() => go({ screen: 'act-card', act })}
        >
          <Scenery act={act} />
          <small>{say.actAt(act, say.story[act - 1].place)}</small>
          <span>{say.acts[act - 1]}</span>
        </button>
      </h3>
      <ol class="road">
        {main.map((level, place) => (
          <li
            key={level.id}
            style={{ '--place': place }}
            class={progress.value.bests[level.id]?.stars ? 'passed' : ''}
          >
            {stop(level)}
            {levels.filter(({ besides }) => besides === level.id).map(stop)}
          </li>
        ))}
      </ol>
      <footer class={isDone ? 'done' : ''}>
        {isDone && <strong>{say.done}</strong>}
        <TotalStars levels={levels} />
      </footer>
    </section>
  );
}

/** The moment that closes an act: the liar's last word on it, and the way on to the next. */
function Closing({ act }: { act: number }) {
  const first = mainLevels(levelsOf(act + 1)).at(0);
  const goOn = () => (first ? travelTo(first) : go({ screen: 'finale' }));
  useLateConfirm(goOn);
  useEffect(() => playSound('bonus'), []);
  return (
    <section class="act-end" style={actStyle(act)} aria-label={say.finished(act)}>
      <h2>{say.finished(act)}</h2>
      <Voice line={say.story[act - 1].closing} />
      <Button
        label={first ? say.onTo(act + 1) : say.ending}
        command="confirm"
        isPrimary
        onClick={goOn}
      />
    </section>
  );
}

export function MapScreen({ finishedAct }: { finishedAct?: number }) {
  const { bests } = progress.value;
  const open = openLevels(CAMPAIGN, progress.value);
  const isOpen = ({ id }: Level) => settings.value.unlockAll || open.includes(id);
  const next = levelToContinue(CAMPAIGN, bests);
  const page = useRef<HTMLDivElement>(null);
  // A small screen holds only part of the map, so it opens where the player is.
  useLayoutEffect(() => {
    const here = page.current!.querySelector(finishedAct ? '.just-finished' : '.stop.next');
    here?.scrollIntoView({ block: 'nearest' });
  }, []);
  return (
    <div class={`map ${finishedAct ? 'at-act-end' : ''}`}>
      <div class="page" ref={page}>
        <header class="spread">
          <h2>{say.title}</h2>
          <TotalStars levels={CAMPAIGN} />
          <div class="row">
            <Check
              label={say.unlockAll}
              isOn={settings.value.unlockAll}
              onChange={(isOn) => settings.update(() => ({ unlockAll: isOn }))}
            />
            {hasFinished(CAMPAIGN, bests) && (
              <Button label={say.ending} icon={Trophy} onClick={() => go({ screen: 'finale' })} />
            )}
            {assignment.value && (
              <Button label={words.homework.title} onClick={() => go({ screen: 'homework' })} />
            )}
            <DailyButton />
          </div>
        </header>
        <div class="acts">
          {say.acts.map((title, index) => (
            <Act
              key={title}
              act={index + 1}
              isOpen={isOpen}
              next={next}
              isJustFinished={index + 1 === finishedAct}
            />
          ))}
        </div>
      </div>
      {finishedAct && <Closing act={finishedAct} />}
    </div>
  );
}
