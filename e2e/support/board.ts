/** In pixels, between the centres of two diamonds. */
const LEAST_APART = 24;

/**
 * Runs in the page. It lists the pieces that overlap each other, lie under some other part of the
 * page or lie off the screen, and the diamonds that are too close to each other.
 */
function faultsOnBoard(leastApart) {
  const faults = [];
  // The clock lets the pointer through, and would otherwise not be found on top of a piece.
  const clock = document.querySelector<HTMLElement>('.ring-clock');
  clock.style.pointerEvents = 'auto';
  const kinds = ['robot', 'liar', 'label', 'destination'];
  const pieces = kinds.flatMap((kind) =>
    [...document.querySelectorAll(`[data-${kind}]`)].map((element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      const isRound = kind === 'robot' || kind === 'liar';
      return {
        name: `${kind} ${element.dataset[kind]}`,
        kind,
        x: x + width / 2,
        y: y + height / 2,
        // A disc is a point with a radius, and a box has none.
        half: isRound ? [0, 0] : [width / 2, height / 2],
        radius: isRound ? width / 2 : 0,
      };
    }),
  );
  pieces.forEach((a, index) => {
    const reach = [0, 1].map((axis) => 0.7 * (a.half[axis] + a.radius));
    const probes = [
      [0, 0],
      [1, 1],
      [1, -1],
      [-1, 1],
      [-1, -1],
    ];
    for (const [across, down] of probes) {
      const top = document.elementFromPoint(a.x + across * reach[0], a.y + down * reach[1]);
      if (!top?.closest('.arena, .close-up'))
        faults.push(
          `${a.name} is under ${top ? top.getAttribute('class') || top.tagName : 'the edge'}`,
        );
    }
    for (const b of pieces.slice(0, index)) {
      const [x, y] = [a.x - b.x, a.y - b.y].map(
        (apart, axis) => Math.abs(apart) - a.half[axis] - b.half[axis],
      );
      const gap = x > 0 && y > 0 ? Math.hypot(x, y) : Math.max(x, y);
      if (gap < a.radius + b.radius - 0.5) faults.push(`${a.name} overlaps ${b.name}`);
      const areDiamonds = a.kind === 'destination' && b.kind === 'destination';
      if (areDiamonds && Math.hypot(a.x - b.x, a.y - b.y) < leastApart)
        faults.push(`${a.name} is crowded by ${b.name}`);
    }
  });
  clock.style.pointerEvents = '';
  if (!pieces.some(({ kind }) => kind === 'robot')) faults.push('there are no robots');
  return [...new Set(faults)];
}

/** Once the engine has answered and the bodies are at rest. */
export async function boardFaults(game) {
  await game.page.waitForFunction(() => !document.querySelector('[aria-busy=true]'));
  await game.rest();
  return game.page.evaluate(faultsOnBoard, LEAST_APART);
}
