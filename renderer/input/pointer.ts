import { maxBy, range } from '../../src/basics/lists.js';
import { gapBetween, limited, RIM, type ScreenPoint } from '../../src/physics/screen-point.js';
import type { ArenaView } from '../canvas/arena-view.js';
import type { Hit } from '../canvas/motion.js';
import { REACH } from '../scene/backdrop.js';
import { listenForPinch } from './pinch.js';

/** Anything on the board that can be pointed at. A diamond's index is among the destinations. */
export type Piece = Hit | { kind: 'diamond'; index: number };

/** What a screen does with the pointer in its arena. */
export interface Gestures {
  canDrag?(hit: Hit): boolean;
  drag?(hit: Hit, to: ScreenPoint, snaps: boolean, event: PointerEvent): void;
  drop?(withShift: boolean): void;
  /** `count` is 2 on the second click of a double-click. */
  click?(hit: Hit | null, at: ScreenPoint, count: number, withShift: boolean): void;
  inspect?(hit: Hit | null): void;
  hover?(piece: Piece | null): void;
  pickDiamond?(index: number): void;
  /** Magnifies by `by`, and brings what is at `from` to `to`. */
  zoom?(from: ScreenPoint, to: ScreenPoint, by: number): void;
  lasso?(robots: number[]): void;
}

/** In arena units: a press that moves less is a click. */
const DRAG_START = { mouse: 6, finger: 18 };
const DOUBLE_TAP_MILLISECONDS = 300;
/** The wheel doubles the scale for so many pixels of scrolling. A touchpad's pinch sends far fewer. */
const WHEEL_TO_DOUBLE = { wheel: 300, pinch: 70 };

function isInside({ x, y }: ScreenPoint, loop: ScreenPoint[]): boolean {
  const crossings = loop.filter((a, i) => {
    const b = loop[(i + 1) % loop.length];
    return a.y > y !== b.y > y && x < a.x + ((y - a.y) * (b.x - a.x)) / (b.y - a.y);
  });
  return crossings.length % 2 === 1;
}

export const spotIn = (arena: Element, event: MouseEvent): ScreenPoint =>
  spotWithin(arena.getBoundingClientRect(), event);

function spotWithin({ left, top, width }: DOMRect, { clientX, clientY }: MouseEvent): ScreenPoint {
  return {
    x: ((clientX - left) / width - 0.5) * 2 * REACH,
    y: ((clientY - top) / width - 0.5) * 2 * REACH,
  };
}

export function listenToPointer(
  host: HTMLElement,
  view: ArenaView,
  gestures: () => Gestures,
  signal: AbortSignal,
): void {
  const { motion } = view;
  // It keeps the arena's box, since measuring that on each move would force a layout.
  let press: { box: DOMRect; path: ScreenPoint[]; hit: Hit | null; isDragging: boolean } | null =
    null;
  let lastMove: PointerEvent | null = null;
  let mouseClicks = 1;
  let lastTap: { spot: ScreenPoint; time: number } | null = null;
  const on = <Name extends keyof HTMLElementEventMap>(
    name: Name,
    listener: (event: HTMLElementEventMap[Name]) => void,
  ) => host.addEventListener(name, listener, { signal });
  /** A second finger must not take over what the first is doing. */
  const onPrimary = (
    name: `pointer${'down' | 'move' | 'up' | 'cancel'}`,
    listener: (event: PointerEvent) => void,
  ) => on(name, (event) => event.isPrimary && listener(event));
  const spotOf = (event: MouseEvent) =>
    press ? spotWithin(press.box, event) : spotIn(host, event);
  const draggable = (hit: Hit | null) => (hit && gestures().canDrag?.(hit) ? hit : null);

  /** A mouse can report several moves in a frame, and only the last is worth a forecast. */
  function drag(): void {
    const event = lastMove;
    lastMove = null;
    if (!event || !press?.hit) return;
    const [spot, snaps] = [spotOf(event), !event.altKey];
    const meant = snaps && press.hit.kind === 'liar' ? motion.placeMeantBy(spot) : spot;
    gestures().drag?.(press.hit, limited(meant, RIM), snaps, event);
  }

  onPrimary('pointerdown', (event) => {
    if (event.button !== 0) return;
    host.setPointerCapture(event.pointerId);
    const hit = motion.hitAt(spotOf(event));
    press = {
      box: host.getBoundingClientRect(),
      path: [spotOf(event)],
      hit: draggable(hit),
      isDragging: false,
    };
    // A finger cannot hover, so what it touched last stays in hand.
    gestures().hover?.(hit);
  });
  onPrimary('pointermove', (event) => {
    const spot = spotOf(event);
    if (!press) {
      const hit = motion.hitAt(spot);
      host.style.cursor = draggable(hit) ? 'grab' : hit && gestures().click ? 'pointer' : '';
      if (event.pointerType !== 'touch') gestures().hover?.(hit);
      return;
    }
    press.isDragging ||=
      gapBetween(press.path[0], spot) >
      DRAG_START[event.pointerType === 'touch' ? 'finger' : 'mouse'];
    if (!press.isDragging) return;
    if (press.hit) {
      if (!lastMove) requestAnimationFrame(drag);
      lastMove = event;
    } else if (gestures().lasso) view.showLasso((press.path = [...press.path, spot]));
  });
  /** Not from the browser's click event, which it drops when a tap follows a quick swipe. */
  function click(spot: ScreenPoint, { pointerType, timeStamp, shiftKey }: PointerEvent): void {
    const isDouble =
      lastTap !== null &&
      timeStamp - lastTap.time < DOUBLE_TAP_MILLISECONDS &&
      gapBetween(lastTap.spot, spot) < DRAG_START.finger;
    lastTap = isDouble ? null : { spot, time: timeStamp };
    const count = pointerType === 'mouse' ? mouseClicks : isDouble ? 2 : 1;
    gestures().click?.(motion.hitAt(spot), motion.placeMeantBy(spot), count, shiftKey);
  }
  const release = (event: PointerEvent) => {
    drag();
    const ended = press;
    press = null;
    if (!ended) return;
    if (!ended.isDragging) {
      if (event.type === 'pointerup') click(ended.path[0], event);
      return;
    }
    view.showLasso([]);
    const { bodies } = motion.world;
    if (ended.hit) gestures().drop?.(event.shiftKey);
    else
      gestures().lasso?.(
        range(bodies.length).filter(
          (i) => !bodies[i].isLiar && isInside(bodies[i].position, ended.path),
        ),
      );
  };
  onPrimary('pointerup', release);
  onPrimary('pointercancel', release);
  // A mouse has its clicks counted by the system, at the speed that its user has set.
  on('mousedown', ({ detail }) => (mouseClicks = detail));
  on('contextmenu', (event) => {
    event.preventDefault();
    // A finger that rests on a piece may yet drag it, and has its reasons on show already.
    if (!press) gestures().inspect?.(motion.hitAt(spotOf(event)));
  });
  on('pointerleave', ({ pointerType }) => pointerType !== 'touch' && gestures().hover?.(null));

  // The diamonds lie over the canvas, so zooming listens to the element that holds both.
  const arena = host.parentElement!;
  arena.addEventListener(
    'wheel',
    (event) => {
      if (!gestures().zoom) return;
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : 33);
      const by = 2 ** (-pixels / WHEEL_TO_DOUBLE[event.ctrlKey ? 'pinch' : 'wheel']);
      gestures().zoom?.(spotOf(event), spotOf(event), Math.max(0.6, Math.min(1.6, by)));
    },
    { signal, passive: false },
  );
  listenForPinch(arena, spotOf, signal, (from, to, by) => {
    if (!gestures().zoom || (press?.hit && press.isDragging)) return;
    if (press) view.showLasso([]);
    press = null;
    gestures().zoom?.(from, to, by);
  });
}

/** In pixels: a robot that is let go this near to a diamond is sent there. */
const DROP_REACH = 60;

/** The diamond that a dragged robot is over, on the board or in the close-up. */
export function diamondNear({ clientX, clientY }: MouseEvent): number | null {
  const near = [...document.querySelectorAll<HTMLElement>('[data-destination]')]
    .map((element) => {
      const { left, right, top, bottom } = element.getBoundingClientRect();
      const across = Math.max(left - clientX, 0, clientX - right);
      const gap = Math.hypot(across, Math.max(top - clientY, 0, clientY - bottom));
      return { index: Number(element.dataset.destination), gap };
    })
    .filter(({ gap }) => gap < DROP_REACH);
  return maxBy(near, ({ gap }) => -gap)?.index ?? null;
}
