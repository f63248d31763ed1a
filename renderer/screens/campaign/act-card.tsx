import { words } from '../../../src/wording/app.js';
import { useCommands } from '../../input/commands.js';
import { go } from '../../state/route.js';
import { Button } from '../../widgets/controls.js';
import { enterLevel } from '../../work/matches.js';
import { Voice } from './figures.js';
import { Scenery, Sky } from './scenery.js';

const say = words.campaign;

/** The card that opens an act. It leads to the level `id`, or without one back to the map. */
export function ActCard({ act, id }: { act: number; id?: string }) {
  const { place, opening } = say.story[act - 1];
  const dismiss = () => (id ? enterLevel(id) : go({ screen: 'campaign' }));
  useCommands({ confirm: dismiss, escape: dismiss });
  return (
    // A tap anywhere will do. The second click of a double click on the map must not count as one.
    <section class="act-card" data-act={act} onClick={({ detail }) => detail === 1 && dismiss()}>
      <Sky />
      <Scenery act={act} />
      <div class="words">
        <p class="kicker">{say.actAt(act, place)}</p>
        <h2>{say.acts[act - 1]}</h2>
        <Voice line={opening} />
        <Button
          label={id ? say.begin : words.level.back}
          command="confirm"
          isPrimary
          onClick={dismiss}
        />
      </div>
    </section>
  );
}
