import { useSignal } from '@preact/signals';
import type { LucideIcon } from 'lucide-preact';
import type { TargetedPointerEvent } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { limited, ORIGIN, type ScreenPoint } from '../../../src/physics/screen-point.js';
import { words } from '../../../src/wording/app.js';
import type { Thumbs } from '../../input/flight.js';

/** How far the knob travels, as a share of the base's width. */
const TRAVEL = 0.36;

interface Props {
  name: keyof Thumbs;
  icon: LucideIcon;
  thumbs: Thumbs;
}

/** A thumb stick. It takes a touch anywhere in its corner, and follows that one finger. */
export function Stick({ name, icon: Icon, thumbs }: Props) {
  const base = useRef<HTMLDivElement>(null);
  const finger = useRef<number | null>(null);
  const tilt = useSignal(ORIGIN);
  const tiltTo = (to: ScreenPoint) => void (tilt.value = thumbs[name] = to);
  useLayoutEffect(() => () => tiltTo(ORIGIN), []);

  function follow({ pointerId, clientX, clientY }: PointerEvent): void {
    if (pointerId !== finger.current) return;
    const { left, top, width } = base.current!.getBoundingClientRect();
    const along = (offset: number) => (offset / width - 0.5) / TRAVEL;
    tiltTo(limited({ x: along(clientX - left), y: along(clientY - top) }, 1));
  }
  function grab(event: TargetedPointerEvent<HTMLElement>): void {
    finger.current = event.pointerId;
    event.currentTarget.setPointerCapture(event.pointerId);
    follow(event);
  }
  function release({ pointerId }: PointerEvent): void {
    if (pointerId !== finger.current) return;
    finger.current = null;
    tiltTo(ORIGIN);
  }

  const [left, top] = [tilt.value.x, tilt.value.y].map((share) => `${50 + 100 * TRAVEL * share}%`);
  return (
    <div
      class={`stick ${tilt.value === ORIGIN ? '' : 'pushed'}`}
      data-stick={name}
      onPointerDown={grab}
      onPointerMove={follow}
      onPointerUp={release}
      onPointerCancel={release}
    >
      <div ref={base} class="base" role="application" aria-label={words.arcade.sticks[name]}>
        <span class="knob" style={{ left, top }}>
          <Icon aria-hidden="true" />
          {words.arcade.sticks[name]}
        </span>
      </div>
    </div>
  );
}
