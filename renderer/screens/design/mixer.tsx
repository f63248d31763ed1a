import type { Trap } from '../../../src/lab/traps.js';
import { ORIGIN } from '../../../src/physics/screen-point.js';
import { INGREDIENT_NAMES, partsOf, type Blend } from '../../../src/protocol/blend.js';
import { words } from '../../../src/wording/app.js';
import { blendSketch, ingredientMark } from './patch-sketches.js';
import { SketchView } from './sketch-view.js';
import { SIDES } from './sketch.js';
import { Icon } from './two-worlds.js';

const say = words.blend;
const MOST_PARTS = 10;

interface Props {
  blend: Blend;
  traps: Trap[];
  onChange: (blend: Blend) => void;
}

/** The sliders, between close views of the player's patch in each world. */
export function Mixer({ blend, traps, onChange }: Props) {
  const total = partsOf(blend).reduce((sum, [, parts]) => sum + parts, 0);
  const [first, second] = SIDES.map(({ letter, tone }, side) => (
    <figure key={letter} class="own-patch">
      <figcaption>{say.patch(letter)}</figcaption>
      <SketchView
        title={say.patch(letter)}
        draw={(size) => blendSketch(traps[side], blend, tone, size)}
      />
    </figure>
  ));
  return (
    <div class="pad mixer">
      {first}
      <div class="sliders" role="group" aria-label={say.parts}>
        {INGREDIENT_NAMES.map((name) => (
          <label key={name}>
            <Icon shapes={[ingredientMark(name, ORIGIN, 10)]} />
            <span>{say.ingredients[name]}</span>
            <input
              type="range"
              min={0}
              max={MOST_PARTS}
              value={blend[name] ?? 0}
              aria-label={say.ingredients[name]}
              onInput={({ currentTarget }) =>
                onChange({ ...blend, [name]: currentTarget.valueAsNumber })
              }
            />
            <strong>{say.share((blend[name] ?? 0) / (total || 1))}</strong>
          </label>
        ))}
      </div>
      {second}
    </div>
  );
}
