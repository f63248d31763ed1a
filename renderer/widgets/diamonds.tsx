import { keysOf } from '../../src/basics/keys.js';
import { words } from '../../src/wording/app.js';
import type { Gestures } from '../input/pointer.js';
import type { PlacedDiamond } from '../scene/diamonds.js';

interface Props {
  diamonds: PlacedDiamond[];
  /** The length of one unit of their layout, in CSS. */
  unit: string;
  gestures: Gestures;
}

const STATES = {
  isLie: 'lie',
  isMoved: 'moved',
  isInHand: 'in-hand',
  isOnFlag: 'on-flag',
} as const;

/** They are buttons and not paint, so that their letters are sharp and a screen reader finds them. */
export function Diamonds({ diamonds, unit, gestures }: Props) {
  const length = (units: number) => `calc(${units.toFixed(1)} * ${unit})`;
  return (
    <div class="diamonds">
      {diamonds.map((diamond) => {
        const { index, label, robots, x, y, halfWidth, halfHeight } = diamond;
        const states = keysOf(STATES).filter((state) => diamond[state]);
        return (
          // The holder moves, so that the button's styles need not be worked out again.
          <div key={index} style={{ translate: `${length(x)} ${length(y)}` }}>
            <button
              type="button"
              class={[
                'diamond',
                robots > 0 ? 'used' : '',
                ...states.map((state) => STATES[state]),
              ].join(' ')}
              style={{
                fontSize: length(2 * halfHeight),
                width: length(2 * halfWidth),
              }}
              data-destination={index}
              aria-label={words.diamond.spoken(label, robots)}
              // The keyboard has its own way to send a robot, and sixteen more tab stops would be in its way.
              tabIndex={-1}
              onPointerUp={({ button }) => button === 0 && gestures.pickDiamond?.(index)}
              // A screen reader clicks with no pointer.
              onClick={({ detail }) => detail === 0 && gestures.pickDiamond?.(index)}
              onPointerEnter={() => gestures.hover?.({ kind: 'diamond', index })}
              onPointerLeave={() => gestures.hover?.(null)}
            >
              <span>{label}</span>
              {robots > 0 && <b data-count={robots} />}
            </button>
          </div>
        );
      })}
    </div>
  );
}
