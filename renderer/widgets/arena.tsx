import { effect, useSignal, type ReadonlySignal } from '@preact/signals';
import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Spot } from '../../src/physics/spot.js';
import { words } from '../../src/wording/app.js';
import { listenToPointer, type Gestures } from '../input/pointer.js';
import { REACH } from '../scene/backdrop.js';
import type { Picture } from '../scene/picture.js';
import { bestRenderer, type RendererKind } from '../stage/surface.js';
import { Theatre } from '../stage/theatre.js';
import { palette, reducesMotion } from '../state/display.js';
import { linkOptions } from '../state/opening.js';

const MOST_ANCHORS = 120;

let rendererKind: RendererKind | undefined;

function chooseRenderer(): RendererKind {
  const asked = linkOptions().get('renderer');
  return (rendererKind ??= asked === 'webgl' || asked === 'canvas' ? asked : bestRenderer());
}

/** Where the bodies last came to rest. */
export interface Anchors {
  robots: Spot[];
  pawns: Spot[];
}

export const styleAt = ({ x, y }: Spot) => ({
  left: `${50 + (50 * x) / REACH}%`,
  top: `${50 + (50 * y) / REACH}%`,
});

interface Props {
  /** Must stay the same signal. To show another, give the arena a new key. */
  picture: ReadonlySignal<Picture>;
  label?: string;
  gestures?: Gestures;
  onTheatre?: (theatre: Theatre) => void;
  /** Drawn over the arena while it is at rest. */
  overlay?: (anchors: Anchors) => ComponentChildren;
}

export function Arena({
  picture,
  label = words.arena.name,
  gestures = {},
  onTheatre,
  overlay,
}: Props) {
  const host = useRef<HTMLDivElement>(null);
  const latest = useRef(gestures);
  latest.current = gestures;
  const anchors = useSignal<Anchors | null>(null);

  useLayoutEffect(() => {
    const staging = () => ({
      picture: picture.value,
      palette: palette.value,
      isInstant: reducesMotion.value,
    });
    const theatre = new Theatre(host.current!, chooseRenderer(), staging(), (poses) => {
      const robots = picture.peek().robots.length;
      anchors.value = poses && { robots: poses.slice(0, robots), pawns: poses.slice(robots) };
    });
    const closing = new AbortController();
    listenToPointer(host.current!, theatre, () => latest.current, closing.signal);
    const stop = effect(() => theatre.show(staging()));
    onTheatre?.(theatre);
    return () => {
      stop();
      closing.abort();
      theatre.close();
    };
  }, []);

  const rest = anchors.value;
  return (
    <div class="arena-frame">
      <div
        class="arena"
        role="application"
        aria-label={label}
        tabIndex={0}
        data-at-rest={rest !== null}
      >
        <div class="surface" ref={host} />
        {rest?.robots.slice(0, MOST_ANCHORS).map((spot, index) => (
          <i key={index} data-robot={index} style={styleAt(spot)} />
        ))}
        {rest?.pawns.slice(0, MOST_ANCHORS).map((spot, index) => (
          <i key={index} data-pawn={index} style={styleAt(spot)} />
        ))}
        {overlay && <Overlay anchors={rest} draw={overlay} />}
      </div>
    </div>
  );
}

/** Keeps the last anchors while things move, so that a hint does not flicker. */
function Overlay({
  anchors,
  draw,
}: {
  anchors: Anchors | null;
  draw: NonNullable<Props['overlay']>;
}) {
  const last = useRef(anchors);
  last.current = anchors ?? last.current;
  return <>{last.current && draw(last.current)}</>;
}
