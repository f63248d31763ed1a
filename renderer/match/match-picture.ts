import { computed, effect, signal, type ReadonlySignal } from '@preact/signals';
import { isPrediction, lyingEntryOf } from '../../src/game/goals/goal.js';
import { answerTo } from '../../src/game/goals/predict.js';
import { carryOver, planOf } from '../../src/game/planning/plan.js';
import { FRAMINGS } from '../../src/physics/lens.js';
import type { Round } from '../../src/simulation/record.js';
import type { Layer } from '../../src/teaching/lessons/layers.js';
import { hullGraphics } from '../scene/hulls.js';
import type { Graphic, Picture } from '../scene/picture.js';
import {
  cameraAt,
  configurationGraphics,
  outcomeGraphics,
  shrinkingBall,
} from '../scene/round-graphics.js';
import { layers, modalCount, reducesMotion, showsDetails } from '../state/display.js';
import { framingOf, snapPointsOf } from './core/plan.js';
import { visibleStage } from './core/state.js';
import { endingPicture } from './ending-picture.js';
import { Hand } from './hand.js';
import {
  goalGraphics,
  guessGraphics,
  hasShape,
  isTethered,
  limitGraphics,
} from './level-graphics.js';
import { liarLooks, matchRobotLooks } from './looks.js';
import type { Match } from './match.js';
import { modeOf } from './modes/index.js';
import { PlanPicture } from './plan-picture.js';
import { guides } from './planning-graphics.js';
import { layersOf, wallGraphics } from './round-layers.js';
import { Traffic } from './traffic.js';

/** Shares of the move phase: the circle has shrunk by the first, and the camera waits for the second. */
const [SHRUNK, ZOOM_START] = [0.35, 0.65];
const MOST_RINGS = 8;

/** What the arena shows of a match. Its parts are derived apart, so that a frame redoes the least. */
export class MatchPicture {
  readonly hand: Hand;
  /** The robot under the pointer, or else the selected one. */
  readonly inspected = computed(() => {
    const pointed = this.hand.pointed.value;
    return pointed?.kind === 'robot' ? pointed.index : this.match.selected.value;
  });
  /** While the wall is being explained: the step of the argument, from 0. */
  readonly wallStep = signal<number | null>(null);
  readonly isPlain = computed(() => {
    const { level, isSlide } = this.match.spec;
    if (level?.clock === 'arcade') return true;
    return (level !== undefined || isSlide === true) && !showsDetails.value;
  });
  /** Without who hears whom, and without the areas' balls. */
  private readonly isBare = computed(() => this.match.spec.isSlide === true && this.isPlain.value);
  /** The game's board, which draws outcomes and keeps the reasons for the piece in hand. */
  readonly isCalm = computed(() => {
    const { level } = this.match.spec;
    return (
      this.isPlain.value &&
      level !== undefined &&
      level.clock !== 'arcade' &&
      !isPrediction(level.goal)
    );
  });
  /** A level that is over shows its whole run, unless its last round is the point. */
  readonly showsWholeRun = computed(
    () =>
      this.isCalm.value &&
      this.match.isOver.value &&
      this.match.shown.value > 0 &&
      this.match.spec.level?.wallFrom === undefined,
  );
  readonly planned: PlanPicture;
  readonly picture: ReadonlySignal<Picture>;
  private readonly traffic: Traffic;

  constructor(private readonly match: Match) {
    const { mode, phase, progress, shown, plan, action, spec } = match;
    const { level } = spec;
    const hand = (this.hand = new Hand(match));
    const rounds = computed(() => match.run.value.rounds);
    // Otherwise a level ends on its last round, unless it is about how they stand after that.
    const isLookingBack = computed(
      () =>
        level !== undefined &&
        lyingEntryOf(level.goal)?.endsOn !== 'positions' &&
        match.isOver.value &&
        shown.value > 0,
    );
    const index = computed(() => shown.value - (isLookingBack.value ? 1 : 0));
    const before = computed(() => rounds.value[index.value]);
    const outcome = computed(() =>
      isLookingBack.value ? match.current.value : match.outlook.value,
    );
    const isPlanning = computed(() => phase.value === 'plan' && !match.isOver.value);
    const isHidden = computed(() => isPlanning.value && !mode.value.showsForecast);
    const isMoving = computed(() => phase.value === 'move' && outcome.value !== null);
    const isLastOfLevel = computed(
      () => level && match.run.value.ending && shown.value + 1 === match.lastRound.value,
    );
    const isZooming = computed(
      () =>
        isMoving.value &&
        mode.value.play !== 'shoving' &&
        !question.value &&
        !isLastOfLevel.value &&
        progress.value > ZOOM_START,
    );
    const cameraRound = computed(() =>
      Math.min(match.lastRound.value, index.value + (isZooming.value ? 1 : 0)),
    );
    const camera = computed(() => cameraAt(rounds.value, cameraRound.value));
    const zoom = match.read((state) => state.zoom);
    const history = computed(() => rounds.value.slice(0, cameraRound.value + 1));
    const reveal = computed(() => {
      if (phase.value === 'broadcast' || isZooming.value || isHidden.value) return 0;
      return phase.value === 'compute' && !reducesMotion.value ? progress.value : 1;
    });
    const hasHeard = computed(() => phase.value !== 'broadcast' || progress.value > 0.9);
    // A short wait for the engine must not make the controls flicker.
    const isDriving = match.read((state) =>
      modeOf(state).mayEdit({ ...state, stage: visibleStage(state) }),
    );
    const isArranging = computed(() => isDriving.value && mode.value.play === 'calm');
    const [framing, axes] = [
      match.read(framingOf),
      match.read((state) => snapPointsOf(state).axes),
    ];
    const [guesses, leftOut] = [
      match.read((state) => state.guesses),
      match.read((state) => state.leftOut),
    ];
    const question = computed(() =>
      level && isPrediction(level.goal) ? level.goal.questions.at(index.value) : undefined,
    );

    const roundGraphics = computed((): Graphic[] => {
      const round = outcome.value;
      if (!round) return [];
      if (reveal.value > 0) {
        const about = question.value?.about;
        const selected = typeof about === 'number' ? about : this.inspected.value;
        return (
          wallGraphics(match, round, this.wallStep.value, this.isPlain.value) ??
          outcomeGraphics(before.value, round, {
            layers: this.layersFor(round),
            selected: this.isCalm.value ? null : selected,
            progress: reveal.value,
            isCalm: this.isCalm.value,
            stylesInOrder: this.isBare.value,
            isPlain: this.isPlain.value,
          })
        );
      }
      const isAsked = isHidden.value && question.value?.about === 'shared-point';
      return isAsked ? outcomeGraphics(before.value, round, { layers: ['areas'] }) : [];
    });
    const questionGraphics = computed((): Graphic[] => {
      if (!question.value || isZooming.value) return [];
      const [guess, round] = [guesses.value.at(index.value), outcome.value];
      const heard = [...before.value.positions, ...plan.value.map(({ at }) => at)];
      const graphics =
        isPlanning.value && leftOut.value.length > 0
          ? hullGraphics(heard, leftOut.value, leftOut.value.length === heard.length)
          : [];
      const answer = guess && round && reveal.value === 1 && answerTo(question.value, round, guess);
      return guess ? [...graphics, ...guessGraphics(guess, answer || null)] : graphics;
    });
    const goal = computed((): Graphic[] => {
      const next = reveal.value === 1 ? (outcome.value?.positions ?? null) : null;
      return level ? goalGraphics(level, history.value, next) : [];
    });
    const showsAllAreas = computed(() => !this.isCalm.value);
    const planned = (this.planned = new PlanPicture(match, hand, goal, showsAllAreas));
    const isChoosing = computed(() => isArranging.value && !isHidden.value);
    const drivenLiar = computed(() => (isArranging.value ? (action.value?.liar ?? null) : null));
    const heldLiar = computed(() => {
      const piece = isChoosing.value ? hand.focus.value?.piece : undefined;
      return piece?.kind === 'liar' ? piece.index : null;
    });
    const showsGuides = computed(
      () =>
        drivenLiar.value !== null &&
        framing.value === FRAMINGS.ringed &&
        !level?.pads &&
        (!this.isCalm.value || (heldLiar.value !== null && spec.scenario.byzantine > 1)),
    );
    const shrunk = computed(() => {
      if (isZooming.value || !(isMoving.value || isLookingBack.value)) return 0;
      return reducesMotion.value || isLookingBack.value ? 1 : Math.min(1, progress.value / SHRUNK);
    });
    const isShrinking = computed(
      () => shrunk.value > 0 && mode.value.play !== 'shoving' && this.wallStep.value === null,
    );
    const rings = computed(() =>
      layers.value.includes('ball')
        ? rounds.value.slice(
            0,
            cameraRound.value + (isShrinking.value && this.isPlain.value ? 1 : 0),
          )
        : [],
    );
    const ground = computed((): Graphic[] => [
      ...rings.value.slice(-MOST_RINGS).map((ball): Graphic => ({ kind: 'ring', ball })),
      ...(showsGuides.value ? guides(before.value, axes.value) : []),
      ...(isShrinking.value && this.isPlain.value
        ? [shrinkingBall(before.value, outcome.value!, shrunk.value)]
        : configurationGraphics(
            rounds.value,
            cameraRound.value,
            this.isCalm.value ? ['ball'] : layers.value,
            this.isPlain.value,
          )),
      ...(level ? limitGraphics(level, history.value, drivenLiar.value) : []),
    ]);
    const graphics = computed((): Graphic[] => [
      ...roundGraphics.value,
      // A shape to build is small, and is drawn in the close-up if there is one.
      ...(planned.hasCloseUp.value && hasShape(level) ? [] : goal.value),
      ...questionGraphics.value,
      ...(isChoosing.value ? planned.graphics.value : []),
    ]);

    // Robots that have moved would hide the safe areas that the wall's argument begins with.
    const hasMoved = computed(
      () => isMoving.value || (isLookingBack.value && this.wallStep.value !== 0),
    );
    const wall = computed(() => {
      const round = hasMoved.value && !isZooming.value ? outcome.value : null;
      return (round && this.layersFor(round).includes('witness') && round.witness) || undefined;
    });
    const audience = computed(() => (isDriving.value ? action.value?.audience : undefined));
    const robots = computed(() => {
      const [isPlain, about] = [this.isPlain.value, question.value?.about];
      const chosen = this.isCalm.value ? match.selected.value : this.inspected.value;
      const isUntagged =
        isPlain && (match.isOver.value || this.isBare.value || mode.value.play === 'flying');
      const knowsTargets =
        !isHidden.value && (mode.value.showsForecast || phase.value === 'compute');
      return matchRobotLooks({
        positions: (hasMoved.value ? outcome.value! : before.value).positions,
        before: before.value,
        heard: hasHeard.value && !isZooming.value ? outcome.value : null,
        names: isPlain ? null : (spec.scenario.names ?? []),
        tags: isUntagged
          ? 'none'
          : mode.value.hasPlayer && !isLookingBack.value
            ? hand.plan.value
            : 'letters',
        targets: isHidden.value
          ? 'secret'
          : this.isCalm.value && knowsTargets && !hasMoved.value && !match.isOver.value
            ? 'arrows'
            : 'faced',
        focus: isChoosing.value && this.isCalm.value ? hand.focus.value : null,
        audience: audience.value ?? [],
        marked: typeof about === 'number' ? about : chosen,
      });
    });
    const liars = computed(() => {
      const staysPut = level?.pads ?? level?.range;
      const actions = isLookingBack.value
        ? planOf(outcome.value!.move, before.value, [])
        : isZooming.value && !staysPut
          ? carryOver(plan.value, before.value, outcome.value!)
          : plan.value;
      const looks = liarLooks(actions, isDriving.value ? match.driven.value : -1, spec.scenario);
      for (const [liar, look] of looks.entries()) {
        look.isTethered = level && isChoosing.value && isTethered(level, before.value, look.at);
        // The tags say who hears the liars that are not in hand.
        const isAside = this.isCalm.value && looks.length > 1 && heldLiar.value !== liar;
        if (isMoving.value || match.isOver.value || this.isBare.value || isAside)
          look.audience = [];
        if (this.isBare.value || (this.isPlain.value && looks.length === 1)) look.name = '';
      }
      return looks;
    });
    this.traffic = new Traffic(match, this.isPlain);

    this.picture = computed(() => {
      if (this.showsWholeRun.value)
        return endingPicture(
          level!,
          rounds.value.slice(0, shown.value + 1),
          planned.closeUp.value !== null,
        );
      const { play } = mode.value;
      const isHeld =
        (match.isPaused.value || modalCount.value > 0) && (isMoving.value || play === 'flying');
      return {
        camera: zoom.value ?? camera.value,
        framing:
          zoom.value || (isZooming.value && framing.value === FRAMINGS.close)
            ? FRAMINGS.ringed
            : framing.value,
        ground: ground.value,
        diamonds: isChoosing.value ? planned.onBoard.value : [],
        isMatch: true,
        robots: robots.value,
        liars: liars.value,
        graphics: graphics.value,
        wall: wall.value,
        traffic: this.traffic.shown.value,
        isPlain: this.isPlain.value,
        play: play === 'shoving' && !isMoving.value ? 'calm' : play,
        pace: isHeld ? 0 : isMoving.value && play === 'calm' ? match.speed.value : 1,
      };
    });
  }

  /** Follows the match's broadcasts, until the returned function is called. */
  start(): () => void {
    const stops = [
      this.traffic.start(),
      effect(() => {
        // The robot is about to drive out from under the pointer.
        if (this.match.phase.value === 'broadcast' && this.match.outlook.peek()) this.hand.empty();
      }),
    ];
    return () => stops.forEach((stop) => stop());
  }

  private layersFor(round: Round): Layer[] {
    return layersOf(this.match, round, {
      isPlain: this.isPlain.value,
      isBare: this.isBare.value,
      isCalm: this.isCalm.value,
    });
  }
}
