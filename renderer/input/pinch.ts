import { between, gapBetween, type ScreenPoint } from '../../src/physics/screen-point.js';

/** Tells how the middle between two fingers has moved, and by what factor they have spread. */
export function listenForPinch(
  element: HTMLElement,
  spotOf: (event: PointerEvent) => ScreenPoint,
  signal: AbortSignal,
  onPinch: (from: ScreenPoint, to: ScreenPoint, by: number) => void,
): void {
  const fingers = new Map<number, ScreenPoint>();
  element.addEventListener(
    'pointerdown',
    (event) => {
      if (event.isPrimary) fingers.clear();
      if (event.pointerType === 'touch') fingers.set(event.pointerId, spotOf(event));
    },
    { signal },
  );
  element.addEventListener(
    'pointermove',
    (event) => {
      const was = fingers.get(event.pointerId);
      if (!was) return;
      const now = spotOf(event);
      const other = [...fingers.values()].find((spot) => spot !== was);
      fingers.set(event.pointerId, now);
      if (!other || fingers.size > 2) return;
      const by = Math.max(1, gapBetween(now, other)) / Math.max(1, gapBetween(was, other));
      onPinch(between(was, other, 0.5), between(now, other, 0.5), by);
    },
    { signal },
  );
  for (const name of ['pointerup', 'pointercancel'] as const)
    element.addEventListener(name, ({ pointerId }) => fingers.delete(pointerId), { signal });
}
