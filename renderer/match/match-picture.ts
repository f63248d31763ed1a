import { computed, effect, signal, type ReadonlySignal } from '@preact/signals';
import { isPrediction, lyingEntryOf } from '../../src/game/goals/goal.js';
import { answerTo } from '../../src/game/goals/predict.js';
import { carryOver, planOf, type PlannedAction } from '../../src/game/planning/plan.js';
import { FRAMINGS } from '../../src/physics/lens.js';
import type { Round } from '../../src/simulation/record.js';
import type { Scenario } from '../../src/simulation/scenario.js';
import type { Layer } from '../../src/teaching/lessons/layers.js';
import { words } from '../../src/wording/app.js';
import { EngineWorker } from '../engine/engine-worker.js';
import { hullGraphics } from '../scene/hulls.js';
import type { Graphic, LiarLook, Picture, Pulse } from '../scene/picture.js';
import {
  cameraAt,
  configurationGraphics,
  outcomeGraphics,
  robotLooks,
} from '../scene/round-graphics.js';
import { layers, modalCount, reducesMotion, showsDetails } from '../state/display.js';
import { framingOf, snapPointsOf } from './core/plan.js';
import { checkpointOf, destinationsOf } from './core/readings.js';
import { visibleStage } from './core/state.js';
import { goalGraphics, guessGraphics, limitGraphics } from './level-graphics.js';
import type { Match } from './match.js';
import { modeOf } from './modes/index.js';
import { destinationGraphics, guides, type Dragged } from './planning-graphics.js';
import { claimWave, MOST_TRACED, wavesOf } from './traffic.js';

/** How far into the move phase the camera begins to close in. */
const ZOOM_START = 0.6;

export function actionName(plan: readonly PlannedAction[], index: number): string {
  const { liar } = plan[index];
  const earlier = plan.slice(0, index).filter((action) => action.liar === liar).length;
  return liar === null
    ? words.arena.delay(earlier)
    : words.liarLetter(liar) + '′'.repeat(Math.min(3, earlier));
}

export const liarLooks = (
  plan: readonly PlannedAction[],
  driven = -1,
  scenario?: Scenario,
): LiarLook[] =>
  plan.map(({ liar, at, audience }, index) => ({
    at,
    audience,
    name: words.arena.liar(actionName(plan, index), scenario?.corrupted?.[liar ?? -1]?.name),
    kind: liar === null ? 'delay' : 'liar',
    isDriven: index === driven,
  }));

/** What the arena shows of a match. Its parts are derived apart, so that a frame redoes the least. */
export class MatchPicture {
  /** The robot under the pointer, which is shown in place of the selected one. */
  readonly hovered = signal<number | null>(null);
  readonly inspected = computed(() => this.hovered.value ?? this.match.selected.value);
  readonly dragged = signal<Dragged | null>(null);
  /** While the wall is being explained: the step of the argument, from 0. */
  readonly wallStep = signal<number | null>(null);
  readonly isPlain = computed(() => {
    const { level, isSlide } = this.match.spec;
    if (level?.clock === 'arcade') return true;
    return (level !== undefined || isSlide === true) && !showsDetails.value;
  });
  /** Without who hears whom, and without the areas' balls. */
  private readonly isBare = computed(() => this.match.spec.isSlide === true && this.isPlain.value);
  readonly picture: ReadonlySignal<Picture>;
  private readonly waves = signal<Pulse[][]>([]);

  constructor(private readonly match: Match) {
    const { mode, phase, progress, shown, plan, action, spec } = match;
    const { level } = spec;
    const rounds = computed(() => match.run.value.rounds);
    // A level ends on the picture of its last round, unless it is about how they stand after it.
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
        !isLastOfLevel.value &&
        progress.value > ZOOM_START,
    );
    const cameraRound = computed(() =>
      Math.min(match.lastRound.value, index.value + (isZooming.value ? 1 : 0)),
    );
    const camera = computed(() => cameraAt(rounds.value, cameraRound.value));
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
    const destinations = match.readParts(destinationsOf);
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
          this.explained(round) ??
          outcomeGraphics(before.value, round, {
            layers: this.layersFor(round),
            selected,
            progress: reveal.value,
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
    const levelGraphics = computed((): Graphic[] => {
      if (!level) return [];
      const next = reveal.value === 1 ? (outcome.value?.positions ?? null) : null;
      const driven = isArranging.value ? (action.value?.liar ?? null) : null;
      return [
        ...limitGraphics(level, history.value, driven),
        ...goalGraphics(level, history.value, next),
      ];
    });
    const graphics = computed((): Graphic[] => [
      ...(isArranging.value &&
      framing.value === FRAMINGS.open &&
      !level?.pads &&
      typeof action.value?.liar === 'number'
        ? guides(before.value, axes.value)
        : []),
      ...configurationGraphics(rounds.value, cameraRound.value, layers.value, this.isPlain.value),
      ...roundGraphics.value,
      ...levelGraphics.value,
      ...questionGraphics.value,
      ...(isArranging.value && !isHidden.value
        ? destinationGraphics(before.value, destinations.value, this.dragged.value)
        : []),
    ]);

    // Robots that have moved would hide the safe areas that the wall's argument begins with.
    const hasMoved = computed(
      () => isMoving.value || (isLookingBack.value && this.wallStep.value !== 0),
    );
    const wall = computed(() => {
      const round = hasMoved.value && !isZooming.value ? outcome.value : null;
      return (round && this.layersFor(round).includes('witness') && round.witness) || undefined;
    });
    const robots = computed(() => {
      const { positions } = hasMoved.value ? outcome.value! : before.value;
      const heard = hasHeard.value && !isZooming.value ? outcome.value : null;
      const looks = robotLooks(positions, heard, spec.scenario.names);
      for (const look of looks) {
        if (isHidden.value) look.faces = undefined;
        if (this.isPlain.value)
          Object.assign(look, {
            name: '',
            ...((plan.value.length < 2 || match.isOver.value || this.isBare.value) && {
              heard: [],
            }),
          });
      }
      for (const robot of isDriving.value ? (action.value?.audience ?? []) : [])
        looks[robot].isListening = true;
      const about = question.value?.about;
      const marked = typeof about === 'number' ? about : this.inspected.value;
      if (marked !== null) looks[marked].isSelected = true;
      return looks;
    });
    const liars = computed(() => {
      const staysPut = level?.pads ?? level?.range;
      const actions = isLookingBack.value
        ? planOf(outcome.value!.move, before.value, [])
        : isZooming.value && !staysPut
          ? carryOver(plan.value, before.value, outcome.value!)
          : plan.value;
      const looks = liarLooks(actions, isDriving.value ? match.driven.value : -1, spec.scenario);
      for (const look of looks) {
        if (isMoving.value || match.isOver.value || this.isBare.value) look.audience = [];
        if (this.isBare.value || (this.isPlain.value && looks.length === 1)) look.name = '';
      }
      return looks;
    });
    const traffic = computed(() => {
      if (phase.value !== 'broadcast' || reducesMotion.value) return undefined;
      const place = progress.value * this.waves.value.length;
      return { pulses: this.waves.value[Math.floor(place)] ?? [], progress: place % 1 };
    });

    this.picture = computed(() => {
      const { play } = mode.value;
      const isHeld =
        (match.isPaused.value || modalCount.value > 0) && (isMoving.value || play === 'flying');
      return {
        camera: camera.value,
        framing: framing.value,
        robots: robots.value,
        liars: liars.value,
        graphics: graphics.value,
        wall: wall.value,
        traffic: traffic.value,
        isPlain: this.isPlain.value,
        play: play === 'shoving' && !isMoving.value ? 'calm' : play,
        pace: isHeld ? 0 : isMoving.value && play === 'calm' ? match.speed.value : 1,
      };
    });
  }

  /** Fetches each round's real messages as it begins, until the returned function is called. */
  start(): () => void {
    const { match } = this;
    const worker = new EngineWorker();
    const stop = effect(() => {
      const round = match.phase.value === 'broadcast' && match.outlook.peek();
      if (!round) return;
      // The robot is about to drive out from under the pointer.
      this.hovered.value = null;
      const { plan, run } = match.state;
      const robots = round.positions.length;
      const isTraced = run.n <= MOST_TRACED && !this.isPlain.peek();
      this.waves.value = isTraced ? [] : [claimWave(robots, plan)];
      if (!isTraced) return;
      const checkpoint = checkpointOf(match.state);
      void worker
        .ask((engine) => engine.trace(checkpoint, round.move, null))
        .then((all) => all && (this.waves.value = wavesOf(all, robots, plan)));
    });
    return () => {
      stop();
      worker.cancel();
    };
  }

  private layersFor({ ratio }: Round): Layer[] {
    // At speed, a safe area is one thing too many to read, and a small one looks like the flag.
    if (this.match.spec.level?.clock === 'arcade') return ['targets', 'nextBall'];
    const { level, scenario } = this.match.spec;
    // On a level, the areas' balls would suggest the wrong rule.
    const isOtherRule = level !== undefined && scenario.rule !== 'ball-midpoint';
    const hidesBalls = isOtherRule || this.isBare.value;
    const shown = layers.value.filter((layer) => !hidesBalls || layer !== 'areaBalls');
    return (ratio ?? 0) >= (level?.wallFrom ?? Infinity) ? [...shown, 'witness'] : shown;
  }

  /** Only what the present step of the wall's argument is about. */
  private explained(round: Round): Graphic[] | null {
    const step = this.wallStep.value;
    if (step === null || !round.witness) return null;
    const shown: Layer[][] = [['areas'], ['areas', 'areaBalls', 'targets'], ['areas', 'witness']];
    const before = this.match.run.value.rounds[this.match.shown.value - 1];
    const q: Graphic = {
      kind: 'pin',
      at: round.witness.q,
      tone: 'wall',
      glyph: 'ring',
      size: 40,
      caption: words.wall.point,
    };
    return [
      ...outcomeGraphics(before, round, { layers: shown[step], isPlain: this.isPlain.value }),
      q,
    ];
  }
}
