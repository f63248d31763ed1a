import { Pencil } from './pencil.js';
import { Quotient } from './quotient.js';
import { Row } from './rows.js';
import { Sectors } from './sectors.js';

/**
 * Half-spaces through `d` places that miss at most `drop` points, and enough of them to bound the safe area.
 * Each is a row `h` with `h · p ≤ 0` inside, and is found once: around the ridge of its earliest places.
 */
export function tightHalfSpaces(
  places: readonly Row[],
  weights: readonly number[],
  drop: number,
): Row[] {
  const chain = Quotient.chain(places, weights);
  const dimension = chain.length;
  const [found, ridge]: Row[][] = [[], []];
  const keep = (place: number, witness: number, side: number) =>
    void found.push(Row.normalTo([...ridge, places[place]], places[witness], side));
  const sectors = new Sectors(chain[dimension - 1], Int32Array.from(weights));
  const pencil = new Pencil(sectors, drop, dimension - 1, keep);

  function grow(size: number): void {
    const { places: others, count, chosen } = chain[size];
    for (let i = 0; i <= count - dimension + size; i++) {
      if (others[i] < chosen) continue;
      ridge[size] = places[others[i]];
      if (size === dimension - 2) pencil.search(others[i]);
      else if (chain[size + 1].choose(others[i])) grow(size + 1);
    }
  }
  grow(0);
  return found;
}
