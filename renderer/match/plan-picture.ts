// The diamonds, the close-up, and the reasons for the piece in hand.
import { computed, type ReadonlySignal } from '@preact/signals';
import { hasDestinations } from '../../src/game/planning/destinations.js';
import { teamsOf } from '../../src/game/planning/symmetry.js';
import type { Ball } from '../../src/geometry/point.js';
import { isClose } from '../../src/physics/lens.js';
import { closeUpCamera, type CloseUp } from '../scene/close-up.js';
import type { DiamondLook, Graphic } from '../scene/picture.js';
import { flagsOf } from './core/plan.js';
import type { MatchState } from './core/state.js';
import { diamondLooks } from './diamond-looks.js';
import { endingCloseUp } from './ending-picture.js';
import type { Hand } from './hand.js';
import { hasShape } from './level-graphics.js';
import type { Match } from './match.js';
import { modeOf } from './modes/index.js';
import { dragGraphic, loupeGraphics, reasonGraphics } from './planning-graphics.js';

/** More diamonds than these would crowd the board, or cover a goal's flags or shape. */
const [MOST_ON_BOARD, MOST_AMONG_GOALS] = [5, 2];

/** It goes by how many diamonds there could be, so that the close-up does not come and go. */
function needsCloseUp(state: MatchState): boolean {
  const { plan, links, spec } = state;
  const { hasPlayer, showsForecast, play } = modeOf(state);
  if (!hasPlayer || !showsForecast || play !== 'calm') return false;
  const hearsOne = spec.level?.mostLiesPerView === 1 || plan.every(({ liar }) => liar === 0);
  const most = hearsOne ? plan.length + 1 : 2 ** plan.length;
  const hasGoals = hasShape(spec.level) || flagsOf({ ...state, shown: 0 }).length > 0;
  return (
    most > (hasGoals ? MOST_AMONG_GOALS : MOST_ON_BOARD) &&
    hasDestinations(spec.scenario, teamsOf(plan, links).length)
  );
}

export class PlanPicture {
  readonly hasCloseUp: ReadonlySignal<boolean>;
  /** Null while there is nothing to show in it. */
  readonly closeUp: ReadonlySignal<CloseUp | null>;
  readonly onBoard: ReadonlySignal<DiamondLook[]>;
  readonly graphics: ReadonlySignal<Graphic[]>;

  /** `goal` is what the level asks for. With `showsAllAreas`, a robot's reasons are drawn already. */
  constructor(
    match: Match,
    hand: Hand,
    goal: ReadonlySignal<Graphic[]>,
    showsAllAreas: ReadonlySignal<boolean>,
  ) {
    this.hasCloseUp = match.read(needsCloseUp);
    const diamonds = computed(() =>
      diamondLooks(hand.destinations.value, {
        plan: hand.plan.value,
        driven: match.driven.value,
        before: match.current.value,
        next: match.outlook.value,
        flags: flagsOf(match.state),
        focus: hand.focus.value,
      }),
    );
    const reasons = computed(() =>
      hand.focus.value ? reasonGraphics(match.current.value, hand.focus.value) : [],
    );
    let camera: Ball | null = null;
    this.closeUp = computed(() => {
      const { level } = match.spec;
      if (!this.hasCloseUp.value) return null;
      if (match.isOver.value)
        return level && hasShape(level) ? endingCloseUp(level, match.run.value.rounds) : null;
      if (diamonds.value.length === 0) return null;
      const flags = flagsOf(match.state).filter(({ center }) =>
        isClose(match.current.value, center),
      );
      const places = [...diamonds.value.map(({ at }) => at), ...flags.map(({ center }) => center)];
      camera = closeUpCamera(camera, places, match.current.value);
      // A safe area is usually larger than the whole close-up, which its colour would flood.
      const outlines = reasons.value.map((each) => ({ ...each, fillAlpha: 0.05 }));
      return { camera, diamonds: diamonds.value, graphics: [...outlines, ...goal.value] };
    });
    this.onBoard = computed(() => (this.hasCloseUp.value ? [] : diamonds.value));
    this.graphics = computed(() => [
      ...(this.closeUp.value && !showsAllAreas.value
        ? loupeGraphics(match.current.value, this.closeUp.value)
        : []),
      ...(showsAllAreas.value && hand.focus.value?.piece.kind !== 'diamond' ? [] : reasons.value),
      ...(hand.dragged.value ? [dragGraphic(match.current.value, hand.dragged.value)] : []),
    ]);
  }
}
