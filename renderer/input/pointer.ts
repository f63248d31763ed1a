import { range } from '../../src/basics/lists.js';
import { gapBetween, limited, RIM, type ScreenPoint } from '../../src/physics/screen-point.js';
import type { ArenaView } from '../canvas/arena-view.js';
import type { Hit } from '../canvas/motion.js';
import { REACH } from '../scene/backdrop.js';

/** What a screen does with the pointer in its arena. */
export interface Gestures {
  canDrag?(hit: Hit): boolean;
  drag?(hit: Hit, to: ScreenPoint, snaps: boolean): void;
  drop?(withShift: boolean): void;
  /** `count` is 2 on the second click of a double-click. */
  click?(hit: Hit | null, at: ScreenPoint, count: number, withShift: boolean): void;
  inspect?(hit: Hit | null): void;
  hover?(robot: number | null): void;
  lasso?(robots: number[]): void;
}

/** In arena units: a press that moves less is a click. */
const DRAG_START = 6;

function isInside({ x, y }: ScreenPoint, loop: ScreenPoint[]): boolean {
  const crossings = loop.filter((a, i) => {
    const b = loop[(i + 1) % loop.length];
    return a.y > y !== b.y > y && x < a.x + ((y - a.y) * (b.x - a.x)) / (b.y - a.y);
  });
  return crossings.length % 2 === 1;
}

export function spotIn(arena: Element, { clientX, clientY }: MouseEvent): ScreenPoint {
  const { left, top, width } = arena.getBoundingClientRect();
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
  let press: { path: ScreenPoint[]; hit: Hit | null; isDragging: boolean } | null = null;
  let wasDragged = false;
  const on = <Name extends keyof HTMLElementEventMap>(
    name: Name,
    listener: (event: HTMLElementEventMap[Name]) => void,
  ) => host.addEventListener(name, listener, { signal });
  /** A second finger must not take over what the first is doing. */
  const onPrimary = (
    name: `pointer${'down' | 'move' | 'up' | 'cancel'}`,
    listener: (event: PointerEvent) => void,
  ) => on(name, (event) => event.isPrimary && listener(event));
  const spotOf = (event: MouseEvent) => spotIn(host, event);
  const draggable = (hit: Hit | null) => (hit && gestures().canDrag?.(hit) ? hit : null);

  onPrimary('pointerdown', (event) => {
    if (event.button !== 0) return;
    host.setPointerCapture(event.pointerId);
    press = {
      path: [spotOf(event)],
      hit: draggable(motion.hitAt(spotOf(event))),
      isDragging: false,
    };
  });
  onPrimary('pointermove', (event) => {
    const spot = spotOf(event);
    if (!press) {
      const hit = motion.hitAt(spot);
      host.style.cursor = draggable(hit) ? 'grab' : hit && gestures().click ? 'pointer' : '';
      gestures().hover?.(hit?.kind === 'robot' ? hit.index : null);
      return;
    }
    press.isDragging ||= gapBetween(press.path[0], spot) > DRAG_START;
    if (!press.isDragging) return;
    const snaps = !event.altKey;
    const meant = snaps && press.hit?.kind === 'liar' ? motion.placeMeantBy(spot) : spot;
    if (press.hit) gestures().drag?.(press.hit, limited(meant, RIM), snaps);
    else if (gestures().lasso) view.showLasso((press.path = [...press.path, spot]));
  });
  const release = ({ shiftKey }: PointerEvent) => {
    const ended = press;
    press = null;
    wasDragged = ended?.isDragging ?? false;
    if (!ended?.isDragging) return;
    view.showLasso([]);
    const { bodies } = motion.world;
    if (ended.hit) gestures().drop?.(shiftKey);
    else
      gestures().lasso?.(
        range(bodies.length).filter(
          (i) => !bodies[i].isLiar && isInside(bodies[i].position, ended.path),
        ),
      );
  };
  onPrimary('pointerup', release);
  onPrimary('pointercancel', release);
  on('click', (event) => {
    if (!wasDragged)
      gestures().click?.(motion.hitAt(spotOf(event)), spotOf(event), event.detail, event.shiftKey);
  });
  on('contextmenu', (event) => {
    event.preventDefault();
    gestures().inspect?.(motion.hitAt(spotOf(event)));
  });
  on('pointerleave', () => gestures().hover?.(null));
}
