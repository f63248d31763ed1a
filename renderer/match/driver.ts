import { batch, computed, signal, type ReadonlySignal, type Signal } from '@preact/signals';
import {
  huddleAt,
  withinLimits,
  mirror,
  nearestPlace,
  toggleAudience,
  type Configuration,
  type PlannedAction,
} from '../../src/game/plan.js';
import type { Limits } from '../../src/game/limits.js';
import { SnapPoints } from '../../src/game/snap.js';
import { range, samePoint, type Point } from '../../src/geometry/point.js';
import { Lens } from '../../src/physics/lens.js';
import { gapBetween, limited, RIM, type ScreenPoint } from '../../src/physics/screen-point.js';
import { playSound } from '../state/sound.js';

/** In arena units. */
const SNAP_REACH = 20;

interface Table {
  configuration: ReadonlySignal<Configuration>;
  isToScale: boolean;
  limits?: Limits;
  /** Whether the plan may be changed now. */
  isOpen(): boolean;
  onChange(what: 'drive' | 'pick' | 'other'): void;
}

/** The player's plan, and every way of changing it. */
export class Driver {
  readonly plan: Signal<PlannedAction[]>;
  readonly isMirroring = signal(false);
  /** The robot whose view is shown, and that the keyboard picks. */
  readonly selected = signal<number | null>(null);
  readonly snapPoints = computed(() => new SnapPoints(this.table.configuration.value));
  private readonly chosen = signal(0);
  /** Where the keys have steered to before snapping, or a magnet would never let go. */
  private helm: { spot: ScreenPoint; at: Point } | null = null;

  constructor(
    private readonly table: Table,
    plan: PlannedAction[],
  ) {
    this.plan = signal(plan);
  }

  get driven(): number {
    return Math.min(this.chosen.value, this.plan.value.length - 1);
  }

  get action(): PlannedAction | undefined {
    return this.plan.value[this.driven];
  }

  choose(index: number): void {
    if (index < this.plan.value.length) this.chosen.value = index;
  }

  moveTo(spot: ScreenPoint, snaps: boolean): void {
    const { action, lens } = this;
    const point = lens.toWorld(spot);
    const gap = (a: Point, b: Point) => gapBetween(lens.toArena(a), lens.toArena(b));
    const free = snaps ? this.snapPoints.value.snap(point, gap, SNAP_REACH) : point;
    const at = action?.liar === null ? nearestPlace(this.table.configuration.value, point) : free;
    const hasSnapped = [...this.snapPoints.value.places, ...this.snapPoints.value.rim].includes(at);
    if (this.place(at) && hasSnapped) playSound('snap');
  }

  steer(by: ScreenPoint, snaps: boolean): void {
    if (!this.action || !this.table.isOpen()) return;
    const from =
      this.helm?.at === this.action.at ? this.helm.spot : this.lens.toArena(this.action.at);
    const spot = limited({ x: from.x + by.x, y: from.y + by.y }, RIM);
    this.moveTo(spot, snaps);
    this.helm = { spot, at: this.action.at };
  }

  hop(spots: 'places' | 'rim', direction: 1 | -1): void {
    const { action } = this;
    if (
      action &&
      this.place(
        this.snapPoints.value.step(action.liar === null ? 'places' : spots, action.at, direction),
      )
    )
      playSound('snap');
  }

  /** Goes round the robots huddle by huddle, counter-clockwise. */
  selectNext(direction: 1 | -1, byHuddle: boolean): void {
    const configuration = this.table.configuration.value;
    const huddles = this.snapPoints.value.places.map((place) => huddleAt(configuration, place));
    const stops = byHuddle ? huddles : huddles.flat().map((robot) => [robot]);
    const here = stops.findIndex((stop) => stop.includes(this.selected.value ?? -1));
    this.selected.value = stops.at(
      here < 0 ? Math.min(0, direction) : (here + direction) % stops.length,
    )![0];
  }

  toggle(robots: readonly number[]): void {
    if (robots.length === 0 || !this.action) return;
    if (this.change(toggleAudience(this.plan.value, this.driven, robots), 'pick'))
      playSound('pick');
  }

  toggleHuddle(robot: number): void {
    const configuration = this.table.configuration.value;
    this.toggle(huddleAt(configuration, configuration.positions[robot]));
  }

  toggleAll(): void {
    const audience = this.action?.audience ?? [];
    this.toggle(
      audience.length > 0 ? audience : range(this.table.configuration.value.positions.length),
    );
  }

  toggleMirror(): void {
    this.isMirroring.value = !this.isMirroring.value;
    if (this.isMirroring.value && this.action) this.change(this.plan.value, 'other');
  }

  /** Gives the driven liar another claim, across the arena, or takes its extra claims back. */
  toggleSecondClaim(): void {
    const { action, lens } = this;
    if (!action || action.liar === null) return;
    const others = this.plan.value.filter(
      (other) => other === action || other.liar !== action.liar,
    );
    const { x, y } = lens.toArena(action.at);
    const plan =
      others.length < this.plan.value.length
        ? others
        : [...others, { ...action, at: lens.toWorld({ x: -x, y: -y }), audience: [] }];
    if (this.deal(plan)) this.choose(plan === others ? plan.indexOf(action) : plan.length - 1);
  }

  /** Replaces the whole plan, as it is and without mirroring. */
  deal(plan: PlannedAction[], what: 'drive' | 'pick' | 'other' = 'other'): boolean {
    if (!this.table.isOpen()) return false;
    batch(() => {
      this.plan.value = plan;
      this.table.onChange(what);
    });
    return true;
  }

  private get lens(): Lens {
    return new Lens(this.table.configuration.value, !this.table.isToScale);
  }

  private place(at: Point): boolean {
    const { action } = this;
    if (!action || samePoint(action.at, at)) return false;
    return this.change(this.plan.value.with(this.driven, { ...action, at }), 'drive');
  }

  private change(plan: PlannedAction[], what: 'drive' | 'pick' | 'other'): boolean {
    const mirrored = this.isMirroring.value
      ? mirror(plan, this.driven, this.table.configuration.value, what !== 'drive')
      : plan;
    const { limits, configuration } = this.table;
    const allowed = limits
      ? withinLimits(mirrored, this.driven, configuration.value, limits)
      : mirrored;
    return allowed !== null && this.deal(allowed, what);
  }
}
