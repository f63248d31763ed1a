/** After a stall, time is dropped rather than caught up on. */
const LONGEST_FRAME = 0.1;

/** Calls `tick` on every frame with the seconds that have passed, until it is stopped. */
export function everyFrame(tick: (seconds: number) => void): () => void {
  let last = performance.now();
  let request = requestAnimationFrame(function frame() {
    request = requestAnimationFrame(frame);
    const now = performance.now();
    const seconds = Math.min(LONGEST_FRAME, (now - last) / 1000);
    last = now;
    tick(seconds);
  });
  return () => cancelAnimationFrame(request);
}
