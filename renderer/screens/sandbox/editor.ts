import { computed, signal } from '@preact/signals';
import { maxBy } from '../../../src/basics/lists.js';
import { openingPlan } from '../../../src/game/planning/plan.js';
import { along, distance, type Ball, type Point } from '../../../src/geometry/point.js';
import { addRobot, corruptRobot, removeLiar, removeRobot } from '../../../src/lab/sandbox-edits.js';
import { FRAMINGS, Lens } from '../../../src/physics/lens.js';
import { gapBetween, limited, type ScreenPoint } from '../../../src/physics/screen-point.js';
import { LIMITS } from '../../../src/simulation/limits.js';
import { startingRound } from '../../../src/simulation/recording.js';
import { words } from '../../../src/wording/app.js';
import type { Hit } from '../../canvas/motion.js';
import { liarLooks } from '../../match/looks.js';
import type { Picture } from '../../scene/picture.js';
import { cameraAt, configurationGraphics, robotLooks } from '../../scene/round-graphics.js';
import { layers } from '../../state/display.js';
import { announcement, notify } from '../../state/notices.js';
import { draft } from '../../work/draft.js';

/** In arena units. */
const HUDDLE_REACH = 14;
const SETTLE_MILLISECONDS = 600;

/** Editing the sandbox's robots in the arena. */
export class Editor {
  private readonly chosen = signal<Hit | null>(null);
  /** The camera holds still while a robot is being moved, or the robot would slide from the hand. */
  private readonly heldCamera = signal<Ball | null>(null);
  private readonly start = computed(() => startingRound(draft.scenario.robots));
  private readonly camera = computed(
    () => this.heldCamera.value ?? cameraAt([this.start.value], 0),
  );
  private readonly liars = computed(() =>
    openingPlan(draft.scenario, { ...this.start.value, ...this.camera.value }).filter(
      ({ liar }) => liar !== null,
    ),
  );
  private releaseTimer?: ReturnType<typeof setTimeout>;

  /** Undo can take away what was chosen. */
  readonly selected = computed(() => {
    const hit = this.chosen.value;
    return hit &&
      hit.index < (hit.kind === 'robot' ? draft.scenario.robots.length : draft.scenario.byzantine)
      ? hit
      : null;
  });

  readonly picture = computed((): Picture => {
    const hit = this.selected.value;
    const robots = robotLooks(draft.scenario.robots, null, draft.scenario.names);
    if (hit?.kind === 'robot') robots[hit.index].isSelected = true;
    return {
      camera: this.camera.value,
      robots,
      liars: liarLooks(this.liars.value, hit?.kind === 'liar' ? hit.index : -1, draft.scenario),
      graphics: configurationGraphics([this.start.value], 0, [...layers.value, 'hull']),
    };
  });

  get lens(): Lens {
    return new Lens(this.camera.value);
  }

  select(hit: Hit | null): void {
    this.chosen.value = hit;
    if (hit)
      announcement.value =
        hit.kind === 'robot'
          ? words.sandbox.robot(hit.index)
          : words.sandbox.liar(words.liarLetter(hit.index));
  }

  selectNext(direction: 1 | -1): void {
    const { robots, byzantine } = draft.scenario;
    const hit = this.selected.value;
    const count = robots.length + byzantine;
    const node = hit
      ? (hit.index + (hit.kind === 'liar' ? robots.length : 0) + direction + count) % count
      : 0;
    this.select(
      node < robots.length
        ? { kind: 'robot', index: node }
        : { kind: 'liar', index: node - robots.length },
    );
  }

  /** All the moves until `release` are one step of undo. */
  move(robot: number, to: ScreenPoint, mayJoin: boolean): void {
    const { scenario } = draft;
    const { lens } = this;
    const isUnderWay = this.heldCamera.value !== null;
    this.heldCamera.value = this.camera.value;
    this.chosen.value = { kind: 'robot', index: robot };
    const host = mayJoin
      ? scenario.robots.find(
          (other, i) => i !== robot && gapBetween(lens.toArena(other), to) < HUDDLE_REACH,
        )
      : undefined;
    draft.edit(
      { ...scenario, robots: scenario.robots.with(robot, host ?? this.pointAt(to)) },
      isUnderWay,
    );
  }

  release(): void {
    this.heldCamera.value = null;
  }

  steer(by: ScreenPoint): void {
    const hit = this.selected.value;
    if (hit?.kind !== 'robot') return;
    const from = this.lens.toArena(draft.scenario.robots[hit.index]);
    this.move(hit.index, { x: from.x + by.x, y: from.y + by.y }, false);
    clearTimeout(this.releaseTimer);
    this.releaseTimer = setTimeout(() => this.release(), SETTLE_MILLISECONDS);
  }

  /** Without a spot, where there is most room. */
  add(at?: ScreenPoint): void {
    const { robots } = draft.scenario;
    if (robots.length >= LIMITS.nodes) return;
    const { center, radius } = this.camera.value;
    const room = (point: Point) => Math.min(...robots.map((robot) => distance(robot, point)));
    const spots = Array.from({ length: 40 }, (_, i) =>
      along(center, [Math.cos(2.4 * i), Math.sin(2.4 * i)], radius * Math.sqrt(i / 45)),
    );
    draft.edit(addRobot(draft.scenario, this.pointAt(at ?? this.lens.toArena(maxBy(spots, room)))));
    this.select({ kind: 'robot', index: robots.length });
  }

  remove(): void {
    const hit = this.selected.value;
    if (!hit || !this.canSpare(hit)) return;
    draft.edit((hit.kind === 'robot' ? removeRobot : removeLiar)(draft.scenario, hit.index));
    this.select(null);
  }

  /** Turns a correct robot into a liar, or a liar into a correct robot. */
  convert(): void {
    const hit = this.selected.value;
    if (!hit || !this.canSpare(hit)) return;
    const { scenario } = draft;
    const was = scenario.corrupted?.[hit.index];
    const place =
      hit.kind === 'liar' &&
      (was?.at ?? this.pointAt(this.lens.toArena(this.liars.value[hit.index].at)));
    draft.edit(
      place
        ? addRobot(removeLiar(scenario, hit.index), place, was?.name)
        : corruptRobot(scenario, hit.index),
    );
    this.select(
      place
        ? { kind: 'robot', index: scenario.robots.length }
        : { kind: 'liar', index: scenario.byzantine },
    );
  }

  private canSpare({ kind }: Hit): boolean {
    const isLast = kind === 'robot' && draft.scenario.robots.length === 1;
    if (isLast) notify(words.sandbox.lastRobot);
    return !isLast;
  }

  /** Rounded to about a tenth of a pixel, so that saved files stay readable. */
  private pointAt(spot: ScreenPoint): Point {
    const decimals = Math.max(0, 4 - Math.floor(Math.log10(this.camera.value.radius)));
    const point = this.lens.toWorld(limited(spot, FRAMINGS.open.bandStart));
    return decimals > 100 ? point : point.map((x) => Number(x.toFixed(decimals)));
  }
}
