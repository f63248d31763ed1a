import { effect, useSignal, type ReadonlySignal } from '@preact/signals';
import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { ScreenPoint } from '../../src/physics/screen-point.js';
import { words } from '../../src/wording/app.js';
import { listenToPointer, type Gestures } from '../input/pointer.js';
import { REACH } from '../scene/backdrop.js';
import type { PlacedDiamond } from '../scene/diamonds.js';
import type { Picture } from '../scene/picture.js';
import { bestRenderer, type RendererKind } from '../canvas/surface.js';
import { ArenaView, type Anchors, type Overlays } from '../canvas/arena-view.js';
import { palette, reducesMotion } from '../state/display.js';
import { linkOptions } from '../work/opening.js';
import { Diamonds } from './diamonds.js';

const MOST_ANCHORS = 120;

let rendererKind: RendererKind | undefined;

function chooseRenderer(): RendererKind {
  const asked = linkOptions().get('renderer');
  return (rendererKind ??= asked === 'webgl' || asked === 'canvas' ? asked : bestRenderer());
}

const styleAt = ({ x, y }: ScreenPoint) => ({
  left: `${50 + (50 * x) / REACH}%`,
  top: `${50 + (50 * y) / REACH}%`,
});

const percent = (units: number) => `${(50 * units) / REACH}%`;

const styleAround = (spot: ScreenPoint, halfWidth: number, halfHeight = halfWidth) => ({
  ...styleAt(spot),
  width: percent(2 * halfWidth),
  height: percent(2 * halfHeight),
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
  const diamonds = useSignal<PlacedDiamond[]>([]);

  useLayoutEffect(() => {
    const content = () => ({
      picture: picture.value,
      palette: palette.value,
      isInstant: reducesMotion.value,
    });
    const view = new ArenaView(host.current!, chooseRenderer(), content(), { anchors, diamonds });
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
        <BoardDiamonds diamonds={diamonds} gestures={gestures} />
        {rest && <Markers {...rest} />}
        {overlay && <Overlay anchors={rest} draw={overlay} />}
      </div>
    </div>
  );
}

/** They change on every frame of a drag, and the rest of the arena need not render with them. */
function BoardDiamonds({
  diamonds,
  gestures,
}: Pick<Overlays, 'diamonds'> & { gestures: Gestures }) {
  if (diamonds.value.length === 0) return null;
  return <Diamonds diamonds={diamonds.value} unit={`${50 / REACH}cqmin`} gestures={gestures} />;
}

/** Unseen elements over what the canvas shows, by which scripts find it. */
const Markers = ({ robots, liars, radius, labels }: Anchors) => (
  <>
    {robots.slice(0, MOST_ANCHORS).map((spot, index) => (
      <i key={index} data-robot={index} style={styleAround(spot, radius)} />
    ))}
    {liars.slice(0, MOST_ANCHORS).map((spot, index) => (
      <i key={index} data-liar={index} style={styleAround(spot, 1.5 * radius)} />
    ))}
    {labels.slice(0, MOST_ANCHORS).map((box, index) => (
      <i key={index} data-label={index} style={styleAround(box, box.halfWidth, box.halfHeight)} />
    ))}
  </>
);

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
