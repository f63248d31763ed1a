// The piece that the player points at or holds. The board gives reasons for that piece alone.
import { computed, signal, type ReadonlySignal } from '@preact/signals';
import { maxBy, range } from '../../src/basics/lists.js';
import { isSamePlace, type Destination, type Way } from '../../src/game/planning/destinations.js';
import type { PlannedAction } from '../../src/game/planning/plan.js';
import { distance, type Point } from '../../src/geometry/point.js';
import { viewOf, type Round } from '../../src/simulation/record.js';
import type { Piece } from '../input/pointer.js';
import { destinationsOf, forecastPlanOf } from './core/readings.js';
import { drivenAction, isEdited } from './core/state.js';
import type { Match } from './match.js';

/** A robot that is being dragged, and the destination that it would be let go at. */
export interface Dragged {
  robot: number;
  at: Point;
  /** In the window's pixels, since it can be carried off the board to the close-up. */
  pointer: [number, number];
  destination?: Destination;
}

/** What a robot hears, where that sends it, and why. */
export interface Focus extends Way {
  at: Point;
  piece: Piece;
}

/** The actions that a robot hears in a round. On an asynchronous network that can be more than planned. */
export function heardBy(robot: number, plan: readonly PlannedAction[], round: Round): number[] {
  const claims = (viewOf(round, robot)?.claims ?? []).map(({ from, at }) =>
    maxBy(range(plan.length), (i) =>
      plan[i].liar === from ? -distance(plan[i].at, at) : -Infinity,
    ),
  );
  return range(plan.length).filter((i) =>
    plan[i].liar === null ? plan[i].audience.includes(robot) : claims.includes(i),
  );
}

export const robotsAt = ({ at }: Destination, before: Round, next: Round | null): number[] =>
  (next?.views ?? []).flatMap(({ target, robots }) =>
    target && isSamePlace(target, at, before) ? robots : [],
  );

export class Hand {
  readonly pointed = signal<Piece | null>(null);
  /** What leads to the diamond that was picked. Robots that are picked next go there. */
  readonly picked = computed(() => {
    const { driven, current } = this.match;
    const pick = this.pick.value;
    // The player has turned to something else, or the diamond is gone.
    const isStale = pick?.driven !== driven.value || pick.round !== current.value;
    return !isStale && this.indexOf(pick.heard) >= 0 ? pick.heard : null;
  });
  readonly dragged = signal<Dragged | null>(null);
  readonly destinations: ReadonlySignal<Destination[]>;
  /** The plan that the destinations and the focus speak of. */
  readonly plan;
  /** Whether the driven liar does not stand quite where it was put. */
  readonly isEased;
  readonly focus = computed(() => {
    const piece = this.piece();
    return piece && this.focusOn(piece);
  });
  private readonly isEdited;
  private readonly pick = signal<{ heard: number[]; driven: number; round: Round } | null>(null);

  constructor(private readonly match: Match) {
    this.destinations = match.readParts(destinationsOf);
    this.plan = match.read(forecastPlanOf);
    this.isEased = match.read((state) => state.eased === drivenAction(state)?.at);
    this.isEdited = match.read(isEdited);
  }

  /** Picking the same diamond again lets go of it, and so does null. */
  pickDiamond(index: number | null): void {
    const { driven, current } = this.match;
    const heard = this.destinations.value[index ?? -1]?.heard;
    const isNew = heard && heard.join() !== this.picked.value?.join();
    this.pick.value = isNew ? { heard, driven: driven.value, round: current.value } : null;
  }

  empty(): void {
    this.pointed.value = this.pick.value = this.dragged.value = null;
  }

  private indexOf(heard: number[]): number {
    return this.destinations.value.findIndex((each) => String(each.heard) === String(heard));
  }

  private piece(): Piece | null {
    const { selected, driven } = this.match;
    const [dragged, picked] = [this.dragged.value, this.picked.value];
    const diamond = (heard: number[]): Piece => ({ kind: 'diamond', index: this.indexOf(heard) });
    if (dragged?.destination) return diamond(dragged.destination.heard);
    if (picked && !dragged) return diamond(picked);
    if (this.pointed.value) return this.pointed.value;
    if (selected.value !== null) return { kind: 'robot', index: selected.value };
    return this.isEdited.value ? { kind: 'liar', index: driven.value } : null;
  }

  private focusOn(piece: Piece): Focus | null {
    const [{ current, outlook }, { plan }] = [this.match, this];
    const [before, next, { kind, index }] = [current.value, outlook.value, piece];
    if (kind === 'diamond') {
      const destination = this.destinations.value[index];
      return destination ? { ...destination, piece } : null;
    }
    if (!next) return null;
    if (kind === 'liar') {
      // Of all that a robot could hear with this liar in it, what most robots do hear.
      const actual = before.positions.map((_, robot) => String(heardBy(robot, plan.value, next)));
      const ways = this.destinations.value
        .flatMap((each) => [each, ...each.alike].map((way) => ({ ...way, at: each.at, piece })))
        .filter(({ heard }) => heard.includes(index));
      const use = ({ heard }: Way) => actual.filter((each) => each === String(heard)).length;
      return maxBy(ways, (way) => use(way) - way.heard.length / 100) ?? null;
    }
    const view = viewOf(next, index);
    if (!view?.target) return null;
    const held = [
      ...before.positions.filter((_, robot) => !view.missing.includes(robot)),
      ...view.claims.map(({ at }) => at),
    ];
    const heard = heardBy(index, plan.value, next);
    return { piece, at: view.target, heard, reason: { ...view, held } };
  }
}
