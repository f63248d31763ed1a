import { effect, useSignal, type ReadonlySignal } from '@preact/signals';
import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { ScreenPoint } from '../../src/physics/screen-point.js';
import { words } from '../../src/wording/app.js';
import { listenToPointer, type Gestures } from '../input/pointer.js';
import { REACH } from '../scene/backdrop.js';
import type { Picture } from '../scene/picture.js';
import { bestRenderer, type RendererKind } from '../canvas/surface.js';
import { ArenaView } from '../canvas/arena-view.js';
import { palette, reducesMotion } from '../state/display.js';
import { linkOptions } from '../work/opening.js';

const MOST_ANCHORS = 120;

let rendererKind: RendererKind | undefined;

function chooseRenderer(): RendererKind {
  const asked = linkOptions().get('renderer');
  return (rendererKind ??= asked === 'webgl' || asked === 'canvas' ? asked : bestRenderer());
}

/** Where the bodies last came to rest. */
export interface Anchors {
  robots: ScreenPoint[];
  liars: ScreenPoint[];
}

export const styleAt = ({ x, y }: ScreenPoint) => ({
  left: `${50 + (50 * x) / REACH}%`,
  top: `${50 + (50 * y) / REACH}%`,
});

interface Props {
  /** Must stay the same signal. To show another, give the arena a new key. */
  picture: ReadonlySignal<Picture>;
  label?: string;
  gestures?: Gestures;
  onView?: (view: ArenaView) => void;
  /** Drawn over the arena while it is at rest. */
  overlay?: (anchors: Anchors) => ComponentChildren;
}

export function Arena({
  picture,
  label = words.arena.name,
  gestures = {},
  onView,
  overlay,
}: Props) {
  const host = useRef<HTMLDivElement>(null);
  const latest = useRef(gestures);
  latest.current = gestures;
  const anchors = useSignal<Anchors | null>(null);

  useLayoutEffect(() => {
    const content = () => ({
      picture: picture.value,
      palette: palette.value,
      isInstant: reducesMotion.value,
    });
    const view = new ArenaView(host.current!, chooseRenderer(), content(), (poses) => {
      const robots = picture.peek().robots.length;
      anchors.value = poses && { robots: poses.slice(0, robots), liars: poses.slice(robots) };
    });
    const closing = new AbortController();
    listenToPointer(host.current!, view, () => latest.current, closing.signal);
    const stop = effect(() => view.show(content()));
    onView?.(view);
    return () => {
      stop();
      closing.abort();
      view.close();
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
        {rest?.liars.slice(0, MOST_ANCHORS).map((spot, index) => (
          <i key={index} data-liar={index} style={styleAt(spot)} />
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
