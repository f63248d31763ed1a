import { batch, computed, signal, type ReadonlySignal, type Signal } from '@preact/signals';
import {
  huddleAt,
  limitLies,
  mirror,
  nearestPlace,
  toggleAudience,
  type Formation,
  type Pawn,
} from '../../src/game/hand.js';
import { Magnets } from '../../src/game/snap.js';
import { range, samePoint, type Point } from '../../src/geometry/point.js';
import { Lens } from '../../src/physics/lens.js';
import { gapBetween, limited, RIM, type Spot } from '../../src/physics/spot.js';
import { playSound } from '../state/sound.js';

/** In arena units. */
const SNAP_REACH = 20;

interface Table {
  formation: ReadonlySignal<Formation>;
  isToScale: boolean;
  mostLiesPerView?: number;
  /** Whether the hand may be changed now. */
  isOpen(): boolean;
  onChange(what: 'drive' | 'pick' | 'other'): void;
}

/** The player's hand, and every way of changing it. */
export class Driver {
  readonly hand: Signal<Pawn[]>;
  readonly isMirroring = signal(false);
  /** The robot whose view is shown, and that the keyboard picks. */
  readonly selected = signal<number | null>(null);
  readonly magnets = computed(() => new Magnets(this.table.formation.value));
  private readonly chosen = signal(0);
  /** Where the keys have steered to before snapping, or a magnet would never let go. */
  private helm: { spot: Spot; at: Point } | null = null;

  constructor(
    private readonly table: Table,
    hand: Pawn[],
  ) {
    this.hand = signal(hand);
  }

  get driven(): number {
    return Math.min(this.chosen.value, this.hand.value.length - 1);
  }

  get pawn(): Pawn | undefined {
    return this.hand.value[this.driven];
  }

  choose(index: number): void {
    if (index < this.hand.value.length) this.chosen.value = index;
  }

  moveTo(spot: Spot, snaps: boolean): void {
    const { pawn, lens } = this;
    const point = lens.toWorld(spot);
    const gap = (a: Point, b: Point) => gapBetween(lens.toArena(a), lens.toArena(b));
    const free = snaps ? this.magnets.value.snap(point, gap, SNAP_REACH) : point;
    const at = pawn?.liar === null ? nearestPlace(this.table.formation.value, point) : free;
    const isOnMagnet = [...this.magnets.value.places, ...this.magnets.value.rim].includes(at);
    if (this.place(at) && isOnMagnet) playSound('snap');
  }

  steer(by: Spot, snaps: boolean): void {
    if (!this.pawn || !this.table.isOpen()) return;
    const from = this.helm?.at === this.pawn.at ? this.helm.spot : this.lens.toArena(this.pawn.at);
    const spot = limited({ x: from.x + by.x, y: from.y + by.y }, RIM);
    this.moveTo(spot, snaps);
    this.helm = { spot, at: this.pawn.at };
  }

  hop(spots: 'places' | 'rim', direction: 1 | -1): void {
    const { pawn } = this;
    if (
      pawn &&
      this.place(this.magnets.value.step(pawn.liar === null ? 'places' : spots, pawn.at, direction))
    )
      playSound('snap');
  }

  /** Goes round the robots huddle by huddle, counter-clockwise. */
  selectNext(direction: 1 | -1, byHuddle: boolean): void {
    const formation = this.table.formation.value;
    const huddles = this.magnets.value.places.map((place) => huddleAt(formation, place));
    const stops = byHuddle ? huddles : huddles.flat().map((robot) => [robot]);
    const here = stops.findIndex((stop) => stop.includes(this.selected.value ?? -1));
    this.selected.value = stops.at(
      here < 0 ? Math.min(0, direction) : (here + direction) % stops.length,
    )![0];
  }

  toggle(robots: readonly number[]): void {
    if (robots.length === 0 || !this.pawn) return;
    if (this.change(toggleAudience(this.hand.value, this.driven, robots), 'pick'))
      playSound('pick');
  }

  toggleHuddle(robot: number): void {
    const formation = this.table.formation.value;
    this.toggle(huddleAt(formation, formation.positions[robot]));
  }

  toggleAll(): void {
    const audience = this.pawn?.audience ?? [];
    this.toggle(
      audience.length > 0 ? audience : range(this.table.formation.value.positions.length),
    );
  }

  toggleMirror(): void {
    this.isMirroring.value = !this.isMirroring.value;
    if (this.isMirroring.value && this.pawn) this.change(this.hand.value, 'other');
  }

  /** Gives the driven liar another claim, across the arena, or takes its extra claims back. */
  toggleSecondClaim(): void {
    const { pawn, lens } = this;
    if (!pawn || pawn.liar === null) return;
    const others = this.hand.value.filter((other) => other === pawn || other.liar !== pawn.liar);
    const { x, y } = lens.toArena(pawn.at);
    const hand =
      others.length < this.hand.value.length
        ? others
        : [...others, { ...pawn, at: lens.toWorld({ x: -x, y: -y }), audience: [] }];
    if (this.deal(hand)) this.choose(hand === others ? hand.indexOf(pawn) : hand.length - 1);
  }

  /** Replaces the whole hand, as it is and without mirroring. */
  deal(hand: Pawn[], what: 'drive' | 'pick' | 'other' = 'other'): boolean {
    if (!this.table.isOpen()) return false;
    batch(() => {
      this.hand.value = hand;
      this.table.onChange(what);
    });
    return true;
  }

  private get lens(): Lens {
    return new Lens(this.table.formation.value, !this.table.isToScale);
  }

  private place(at: Point): boolean {
    const { pawn } = this;
    if (!pawn || samePoint(pawn.at, at)) return false;
    return this.change(this.hand.value.with(this.driven, { ...pawn, at }), 'drive');
  }

  private change(hand: Pawn[], what: 'drive' | 'pick' | 'other'): boolean {
    const mirrored = this.isMirroring.value
      ? mirror(hand, this.driven, this.table.formation.value, what !== 'drive')
      : hand;
    return this.deal(limitLies(mirrored, this.driven, this.table.mostLiesPerView), what);
  }
}
