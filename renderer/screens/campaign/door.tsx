import { findLevel } from '../../../src/game/campaign/campaign.js';
import { DOOR, DOOR_LEVELS } from '../../../src/game/campaign/door.js';
import { words } from '../../../src/wording/app.js';
import { useCommands } from '../../input/commands.js';
import { actStyle } from '../../state/display.js';
import { go } from '../../state/route.js';
import { progress } from '../../state/saved.js';
import { Button } from '../../widgets/controls.js';
import { enterLevel } from '../../work/matches.js';
import { Voice } from './figures.js';
import { Scenery } from './scenery.js';
import { Stop } from './stops.js';

const say = words.door;

/** "Beat 1/√2". Its levels are open here, even while the map has them locked. */
export function DoorScreen() {
  const next = DOOR_LEVELS.find((id) => !progress.value.bests[id]?.stars);
  const goOn = () => (next ? enterLevel(next, true) : go({ screen: 'lesson', id: 'why' }));
  useCommands({ confirm: goOn });
  return (
    <div class="page door">
      <header>
        <h2>{words.screens.door}</h2>
        <Voice line={next ? say.lead : say.done} />
        <Button
          label={
            next ? (next === DOOR_LEVELS[0] ? words.title.start : words.title.continue) : say.proof
          }
          command="confirm"
          isPrimary
          onClick={goOn}
        />
      </header>
      <div class="acts">
        {DOOR.map(({ part, levels: ids }, index) => {
          const levels = ids.map((id) => findLevel(id)!);
          const { act } = levels.at(-1)!;
          return (
            <section key={part} class="act" style={actStyle(act)}>
              <h3>
                <Scenery act={act} />
                <span>{say.numbered(index + 1, say.parts[part].title)}</span>
              </h3>
              <p class="quiet">{say.parts[part].text}</p>
              <ol class="road">
                {levels.map((level) => (
                  <li key={level.id}>
                    <Stop
                      level={level}
                      isOpen
                      isNext={level.id === next}
                      onPick={() => enterLevel(level.id, true)}
                    />
                  </li>
                ))}
              </ol>
            </section>
          );
        })}
      </div>
    </div>
  );
}
