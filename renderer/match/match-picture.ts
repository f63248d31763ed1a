import { computed, effect, signal, type ReadonlySignal } from '@preact/signals';
import { FAR } from '../../src/adversary/situation.js';
import { outAlong } from '../../src/adversary/search/axes.js';
import { carryOver, type PlannedAction } from '../../src/game/plan.js';
import { words } from '../../src/wording/app.js';
import { EngineWorker } from '../engine/engine-worker.js';
import type { Mark, LiarLook, Picture, Pulse } from '../scene/picture.js';
import { cameraAt, configurationMarks, outcomeMarks, robotLooks } from '../scene/round-marks.js';
import { layers, modalCount, reducesMotion } from '../state/display.js';
import { snapPointsOf } from './core/editing.js';
import { momentOf } from './core/readings.js';
import { visibleStage } from './core/state.js';
import type { Match } from './match.js';
import { modeOf } from './modes/index.js';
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

export const liarLooks = (plan: readonly PlannedAction[], driven = -1): LiarLook[] =>
  plan.map(({ liar, at, audience }, index) => ({
    at,
    audience,
    name: actionName(plan, index),
    kind: liar === null ? 'delay' : 'liar',
    isDriven: index === driven,
  }));

/** What the arena shows of a match. Its parts are derived apart, so that a frame redoes the least. */
export class MatchPicture {
  /** The robot under the pointer, which is shown in place of the selected one. */
  readonly hovered = signal<number | null>(null);
  readonly inspected = computed(() => this.hovered.value ?? this.match.selected.value);
  readonly picture: ReadonlySignal<Picture>;
  private readonly waves = signal<Pulse[][]>([]);

  constructor(private readonly match: Match) {
    const { mode, phase, progress, shown, current, outlook: outcome, plan, action } = match;
    const isMoving = computed(() => phase.value === 'move' && outcome.value !== null);
    const isZooming = computed(
      () => isMoving.value && !mode.value.isPhysical && progress.value > ZOOM_START,
    );
    const cameraRound = computed(() =>
      Math.min(match.lastRound.value, shown.value + (isZooming.value ? 1 : 0)),
    );
    const rounds = computed(() => match.run.value.rounds);
    const camera = computed(() => cameraAt(rounds.value, cameraRound.value));
    const reveal = computed(() => {
      if (phase.value === 'broadcast' || isZooming.value) return 0;
      return phase.value === 'compute' && !reducesMotion.value ? progress.value : 1;
    });
    const hasHeard = computed(() => phase.value !== 'broadcast' || progress.value > 0.9);
    // A short wait for the engine must not make the controls flicker.
    const isDriving = match.read((state) =>
      modeOf(state).mayEdit({ ...state, stage: visibleStage(state) }),
    );

    const marks = computed((): Mark[] => [
      ...(isDriving.value && !mode.value.isPhysical && typeof action.value?.liar === 'number'
        ? this.guides()
        : []),
      ...configurationMarks(rounds.value, cameraRound.value, layers.value),
      ...(outcome.value && reveal.value > 0
        ? outcomeMarks(current.value, outcome.value, {
            layers: layers.value,
            selected: this.inspected.value,
            progress: reveal.value,
          })
        : []),
    ]);
    const robots = computed(() => {
      const { positions } = isMoving.value ? outcome.value! : current.value;
      const looks = robotLooks(
        positions,
        hasHeard.value && !isZooming.value ? outcome.value : null,
        match.spec.scenario.names,
      );
      for (const robot of isDriving.value ? (action.value?.audience ?? []) : [])
        looks[robot].isListening = true;
      if (this.inspected.value !== null) looks[this.inspected.value].isSelected = true;
      return looks;
    });
    const liars = computed(() => {
      const actions = isZooming.value
        ? carryOver(plan.value, current.value, outcome.value!)
        : plan.value;
      const looks = liarLooks(actions, isDriving.value ? match.driven.value : -1);
      return isMoving.value || match.isOver.value
        ? looks.map((look) => Object.assign(look, { audience: [] }))
        : looks;
    });
    const traffic = computed(() => {
      if (phase.value !== 'broadcast' || reducesMotion.value) return undefined;
      const place = progress.value * this.waves.value.length;
      return { pulses: this.waves.value[Math.floor(place)] ?? [], progress: place % 1 };
    });

    this.picture = computed(() => {
      const { isPhysical } = mode.value;
      const isHeld = (match.isPaused.value || modalCount.value > 0) && isMoving.value;
      return {
        camera: camera.value,
        robots: robots.value,
        liars: liars.value,
        marks: marks.value,
        traffic: traffic.value,
        isToScale: isPhysical,
        isShoving: isPhysical && isMoving.value,
        pace: isHeld ? 0 : isMoving.value && !isPhysical ? match.speed.value : 1,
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
      const { plan, run } = match.state;
      const robots = round.positions.length;
      const isTraced = run.n <= MOST_TRACED;
      this.waves.value = isTraced ? [] : [claimWave(robots, plan)];
      if (!isTraced) return;
      const moment = momentOf(match.state);
      void worker
        .ask((engine) => engine.trace(moment, round.move, null))
        .then((all) => all && (this.waves.value = wavesOf(all, robots, plan)));
    });
    return () => {
      stop();
      worker.cancel();
    };
  }

  /** The axes that a claim snaps to. */
  private guides(): Mark[] {
    const { current } = this.match;
    return snapPointsOf(current.value).axes.flatMap((axis): Mark[] => {
      const [near, far] = [1.12, FAR].map((radii) => outAlong(current.value, axis, radii));
      return [
        { kind: 'trace', points: [near, far], stroke: 'muted', width: 1, alpha: 0.3 },
        { kind: 'pin', at: far, tone: 'muted', glyph: 'dot', size: 5 },
      ];
    });
  }
}
