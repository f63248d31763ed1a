// A phone, and real fingers on it. Playwright can only tap, so these go through the browser's debugger.
import type { CDPSession, Page } from '@playwright/test';

type Spot = readonly number[];

export const UPRIGHT = { width: 390, height: 844 };
export const SIDEWAYS = { width: 667, height: 331 };

/** Any number of fingers, each known by a name. All are up at first. */
export class Fingers {
  private readonly held = new Map<string, { id: number; x: number; y: number }>();
  private touches = 0;

  constructor(private readonly session: CDPSession) {}

  /** Puts a finger down, or moves it if it is down already. */
  async hold(name: string, [x, y]: Spot): Promise<void> {
    const before = this.held.get(name);
    this.held.set(name, { id: before?.id ?? this.touches++, x, y });
    await this.session.send('Input.dispatchTouchEvent', {
      type: before ? 'touchMove' : 'touchStart',
      touchPoints: [...this.held.values()],
    });
  }

  /** The other fingers stay where they are. */
  async lift(name: string): Promise<void> {
    const finger = this.held.get(name);
    if (!finger) return;
    this.held.delete(name);
    await this.session.send('Input.dispatchTouchEvent', {
      type: 'touchEnd',
      touchPoints: [finger],
    });
  }

  /** Both events are sent at once, so that a slow machine cannot make a long press of them. */
  async tap(spot: Spot): Promise<void> {
    await Promise.all([this.hold('tap', spot), this.lift('tap')]);
  }

  swipe(...path: Spot[]): Promise<void> {
    return this.swipeTogether(path);
  }

  /** One finger for each path, all moving at once, as in a pinch. The paths have the same length. */
  async swipeTogether(...paths: Spot[][]): Promise<void> {
    const steps = 4;
    for (const [finger, [start]] of paths.entries()) await this.hold(`swipe ${finger}`, start);
    for (let leg = 1; leg < paths[0].length; leg++)
      for (let step = 1; step <= steps; step++)
        for (const [finger, path] of paths.entries()) {
          const [from, to] = [path[leg - 1], path[leg]];
          const spot = from.map((x, axis) => x + ((to[axis] - x) * step) / steps);
          await this.hold(`swipe ${finger}`, spot);
        }
    for (const finger of paths.keys()) await this.lift(`swipe ${finger}`);
  }
}

/** Gives a page a phone's size and touch screen. Call it before the app is opened. */
export async function asPhone(page: Page, size = UPRIGHT): Promise<Fingers> {
  await page.setViewportSize(size);
  const session = await page.context().newCDPSession(page);
  // This is what Playwright's `hasTouch` sends, and it makes the pointer coarse too.
  await session.send('Emulation.setTouchEmulationEnabled', { enabled: true, maxTouchPoints: 5 });
  return new Fingers(session);
}
