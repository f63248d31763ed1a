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

/**
 * Passes a call on at once, unless it did so in this frame or the last. Then the call waits, and is
 * dropped if the function that it returns is called first.
 */
export function everyOtherFrame<Given>(
  serve: (given: Given) => void,
): (given: Given) => () => void {
  let waiting: { given: Given } | null = null;
  let isResting = false;
  function pass(): void {
    isResting = waiting !== null;
    if (!waiting) return;
    const { given } = waiting;
    waiting = null;
    // The timer lets the second frame's own input come first.
    requestAnimationFrame(() => requestAnimationFrame(() => setTimeout(pass)));
    serve(given);
  }
  return (given) => {
    waiting = { given };
    if (!isResting) pass();
    return () => void (waiting = null);
  };
}
