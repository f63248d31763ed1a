// Follows a first-time player through the first wave, and holds the countdown while they learn.
import { signal, type ReadonlySignal } from '@preact/signals';
import type { ArcadeFlag } from '../../../src/frozen/starts/arcade.js';
import { stepFor, type Attempt, type TutorialStep } from '../../../src/game/arcade/tutorial.js';
import { isOnFlag } from '../../../src/game/goals/flags.js';
import { whyMet } from '../../../src/game/levels/setback.js';
import { gapBetween } from '../../../src/physics/screen-point.js';
import { resumeFrom } from '../../../src/simulation/forecast.js';
import type { ArenaView } from '../../canvas/arena-view.js';
import { plannedMove } from '../../match/core/timeline.js';
import type { Match } from '../../match/match.js';
import { everyFrame } from '../../state/frames.js';
import { playSound } from '../../state/sound.js';
import { noteArcadeLearned } from '../../work/arcade-run.js';

/** In arena units: a ship that is this far from its start has been flown. */
const FIRST_FLIGHT = 110;
/** A beam that only sweeps over a robot must not make the prompt flicker. */
const SECONDS_TO_SETTLE = 0.35;
const ACHIEVEMENTS: TutorialStep[] = ['claim', 'onFlag'];

export class Tutor {
  /** Null for a player who needs no teaching. */
  readonly step = signal<TutorialStep | null>(null);

  constructor(
    private readonly match: Match,
    private readonly flag: ReadonlySignal<ArcadeFlag | null>,
    isWanted: boolean,
  ) {
    if (isWanted) this.step.value = 'fly';
  }

  /** While the countdown waits, a claim that would lose a life is refused. */
  get refusesClaim(): boolean {
    const { state, spec, current } = this.match;
    if (state.clock.speed > 0 || state.stage.name !== 'plan') return false;
    // The forecast on screen may be of where the ship was a moment ago.
    const round = resumeFrom(spec.scenario, current.value.positions, 0).step(plannedMove(state));
    return whyMet(round) !== null;
  }

  readonly skip = (): void => {
    this.step.value = null;
    this.startClock();
  };

  /** Runs until the result is called. */
  watch(view: ArenaView): () => void {
    const { match, step } = this;
    if (!step.peek()) return () => {};
    match.send({ type: 'speed', to: 0 });
    const ship = () => view.motion.world.bodies[match.spec.scenario.robots.length].position;
    const start = { ...ship() };
    let [hasFlown, round, unsettled] = [false, match.shown.peek(), 0];
    return everyFrame((seconds) => {
      if (!step.value || step.value === 'clock' || match.state.stage.name !== 'plan') return;
      hasFlown ||= gapBetween(start, ship()) > FIRST_FLIGHT;
      const next = stepFor(this.attempt(hasFlown));
      unsettled = next === step.value ? 0 : unsettled + seconds;
      if (unsettled < SECONDS_TO_SETTLE && round === match.shown.value) return;
      [step.value, round, unsettled] = [next, match.shown.value, 0];
      if (ACHIEVEMENTS.includes(next)) playSound('pick');
      if (next === 'clock') this.startClock();
    });
  }

  private startClock(): void {
    this.match.send({ type: 'speed', to: 1 });
    noteArcadeLearned();
  }

  private attempt(hasFlown: boolean): Attempt {
    const { shown, outlook, current } = this.match;
    const [flag, next] = [this.flag.value, outlook.value];
    const needOf = (wanted: ArcadeFlag) => {
      if (next && isOnFlag(wanted, [next.positions[wanted.robot]])) return 'onFlag';
      // A robot that hears no lie goes to the centre.
      return isOnFlag(wanted, [current.value.center]) ? 'spare' : 'lure';
    };
    return {
      roundsPlayed: shown.value,
      hasFlown,
      splits: next !== null && whyMet(next) === null,
      flag: flag && needOf(flag),
    };
  }
}
