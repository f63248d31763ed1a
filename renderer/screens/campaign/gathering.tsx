// The moon from above, with the crew gathering on it.
import { useEffect, useMemo, useState } from 'preact/hooks';
import { angleFrom, stepFrom, type ScreenPoint } from '../../../src/physics/screen-point.js';
import { words } from '../../../src/wording/app.js';
import { reducesMotion } from '../../state/display.js';
import { Art, Liar } from './figures.js';
import { gatheringFrames } from './gathering-run.js';

const ROUND_MILLISECONDS = 2400;
const MOON_RADIUS = 450;
const CRATERS = [
  [-250, -250, 52],
  [205, -300, 30],
  [330, -90, 58],
  [-365, 20, 26],
  [130, 330, 44],
  [290, 215, 22],
  [-60, -375, 18],
  [-90, 385, 16],
];
/** The liar watches from a crater of its own, and its accomplices from behind it. */
const LAIR = { x: -250, y: 250 };
const ACCOMPLICES = [-2.9, 1.3, 2.35].map((angle) => stepFrom(LAIR, angle, 56));

const placedAt = ({ x, y }: ScreenPoint, scale = 1) => ({
  transform: `translate(${x}px, ${y}px) scale(${scale})`,
});

/** Counts up to `last` and stops. It waits while the page is hidden, so nothing runs unseen. */
function useCountTo(last: number): number {
  const [count, setCount] = useState(0);
  useEffect(() => {
    if (count >= last) return undefined;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const wait = () => {
      clearTimeout(timer);
      const delay = count === 0 ? ROUND_MILLISECONDS / 2 : ROUND_MILLISECONDS;
      if (!document.hidden) timer = setTimeout(() => setCount(count + 1), delay);
    };
    wait();
    document.addEventListener('visibilitychange', wait);
    return () => {
      clearTimeout(timer);
      document.removeEventListener('visibilitychange', wait);
    };
  }, [count, last]);
  return count;
}

const Ship = () => (
  <g class="ship">
    <path class="legs" d="M-26-22-46 6h-8M26-22 46 6h8" />
    <path
      class="fins"
      d="M-24-66q-24 18-22 48l24-8ZM24-66q24 18 22 48l-24-8ZM-14-20h28l4 12h-36Z"
    />
    <path class="hull" d="M0-152C34-120 36-66 24-18h-48C-36-66-34-120 0-152Z" />
    <circle class="window" cy="-88" r="17" />
    <g transform="translate(0 -88) scale(0.58)">
      <Liar />
    </g>
  </g>
);

/** With `isHome` the run is over, and the ship has come down where the robots met. */
export function Gathering({ isHome = false }: { isHome?: boolean }) {
  const frames = useMemo(gatheringFrames, []);
  const last = frames.length - 1;
  const count = useCountTo(isHome || reducesMotion.value ? 0 : last);
  const round = isHome ? last : count;
  const { ring, robots } = frames[round];
  // A still picture shows all the circles that are to come.
  const rings = reducesMotion.value && !isHome ? frames : frames.slice(0, count);
  return (
    <svg
      class="gathering"
      viewBox="-480 -480 960 960"
      role="img"
      aria-label={isHome ? words.finale.scene : words.title.scene}
      data-round={round}
    >
      <circle class="air" r={MOON_RADIUS + 22} />
      <circle class="moon" r={MOON_RADIUS} />
      {CRATERS.concat([[LAIR.x, LAIR.y, 82]]).map(([x, y, radius]) => (
        <g key={x} transform={`translate(${x} ${y}) scale(${radius})`}>
          <circle class="rim" r="1" />
          <circle class="pit" cx="0.07" cy="0.07" r="0.88" />
        </g>
      ))}
      {rings.map(({ ring: { x, y, radius } }, index) => (
        <circle key={index} class="ring" cx={x} cy={y} r={radius} />
      ))}
      {!isHome && (
        <>
          <circle class="ring now" r="1" style={placedAt(ring, ring.radius)} />
          {round < last && <circle key={round} class="radio" cx={LAIR.x} cy={LAIR.y} r="520" />}
          {ACCOMPLICES.map((spot) => (
            <g key={spot.x} style={placedAt(spot, 0.7)}>
              <Liar />
            </g>
          ))}
          <g style={placedAt(LAIR, 1.7)}>
            <Liar />
          </g>
        </>
      )}
      {isHome && (
        <g style={placedAt(ring, 1.7)}>
          <Ship />
        </g>
      )}
      {robots.map((robot, index) => {
        // At the end they make way for the ship, in a half circle before it.
        const spot = isHome ? stepFrom(ring, (Math.PI * index) / (robots.length - 1), 150) : robot;
        const mood = round === last ? 'halted' : robot.isFooled ? 'fooled' : 'calm';
        return (
          <g key={index} class="walker" style={placedAt(spot, 1.25)}>
            <g style={{ transform: `rotate(${angleFrom(spot, frames[last].ring)}rad)` }}>
              <Art parts={['robotHull']} />
            </g>
            <Art parts={[mood]} />
          </g>
        );
      })}
    </svg>
  );
}
