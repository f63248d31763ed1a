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
    if (isResting || !waiting) return;
    const { given } = waiting;
    [waiting, isResting] = [null, true];
    requestAnimationFrame(() => requestAnimationFrame(wake));
    serve(given);
  }
  function wake(): void {
    isResting = false;
    // The timer lets this frame's own input come first.
    setTimeout(pass);
  }
  return (given) => {
    waiting = { given };
    pass();
    return () => void (waiting = null);
  };
}
