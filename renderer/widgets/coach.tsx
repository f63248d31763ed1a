import { computed, type ReadonlySignal } from '@preact/signals';
import { useEffect, useMemo } from 'preact/hooks';
import { lyingEntryOf } from '../../src/game/goals/goal.js';
import { samePoint } from '../../src/geometry/point.js';
import { angleFrom, gapBetween, stepFrom } from '../../src/physics/screen-point.js';
import { words } from '../../src/wording/app.js';
import type { Verb } from '../../src/wording/board.js';
import type { Anchors } from '../canvas/arena-view.js';
import type { Hit } from '../canvas/motion.js';
import { device } from '../input/device.js';
import { currentRound, drivenAction, type Control, type MatchState } from '../match/core/state.js';
import type { Match } from '../match/match.js';
import { modeOf } from '../match/modes/index.js';
import { questionOf, stillToLeaveOut } from '../match/modes/predicting.js';
import { REACH } from '../scene/backdrop.js';
import { progress } from '../state/saved.js';
import { useReading } from './use-reading.js';

const say = words.coach;

interface Advice {
  text: string;
  /** The piece that it is about, and where that is to be dragged. */
  piece?: Hit;
  target?: Hit;
  isAboutButton?: boolean;
}

const PLAY: Advice = { text: say.play, isAboutButton: true };
const robot = (index: number): Hit => ({ kind: 'robot', index });

function predictionAdvice(state: MatchState, verb: Verb): Advice {
  const [left, robots] = [stillToLeaveOut(state), currentRound(state).positions.length];
  if (left.length > 0) {
    const piece: Hit =
      left[0] < robots ? robot(left[0]) : { kind: 'liar', index: left[0] - robots };
    return { text: say.leaveOut(verb, left.length), piece };
  }
  if (state.guesses.length > state.shown) return PLAY;
  if (questionOf(state)?.about === 'shared-point') return { text: say.guessShared(verb) };
  return { text: state.leftOut.length > 0 ? say.guessInArea(verb) : say.guess(verb) };
}

function adviceFor(state: MatchState, verb: Verb): Advice | null {
  const { spec, stage, driven } = state;
  const mode = modeOf(state);
  if (!mode.hasPlayer || state.modes.includes('autoplay') || state.isAssisted) return null;
  if (mode.needsBodies(state)) return { text: say.ram };
  if (stage.name !== 'plan') return null;
  if (questionOf(state)) return predictionAdvice(state, verb);
  const [action, guide] = [drivenAction(state), spec.level?.guide];
  if (!action) return null;
  const liar: Hit = { kind: 'liar', index: driven };
  if (guide) {
    if (!samePoint(action.at, currentRound(state).positions[guide.standOn]))
      return { text: say.standOn, piece: liar, target: robot(guide.standOn) };
    if (String(action.audience) === String(guide.tell)) return PLAY;
    const wrong = action.audience.find((each) => each !== guide.tell);
    const text = wrong === undefined ? say.tell(verb) : say.untell(verb);
    return { text, piece: robot(wrong ?? guide.tell) };
  }
  const isNew = (control: Control) => !progress.value.learned.includes(control);
  if (isNew('play')) {
    if (isNew('drive') && action.liar !== null) return { text: say.drive, piece: liar };
    return isNew('pick') ? { text: say.pick(verb) } : PLAY;
  }
  const taught = spec.level ? lyingEntryOf(spec.level.goal)?.teaches : 'repeat';
  // With two liars, the best claims are far ones, and nothing else would lead a player to try that.
  const { pads, range } = spec.level ?? {};
  if (
    isNew('far') &&
    taught === 'repeat' &&
    spec.scenario.byzantine > 1 &&
    !pads &&
    !range &&
    state.shown === 0
  )
    return { text: say.far };
  if (isNew('send') && taught === 'send' && state.shown === 0 && !state.used.includes('pick'))
    return { text: say.send };
  return isNew('repeat') && taught === 'repeat' && state.shown === 1 && !stage.isEdited
    ? { text: say.repeat }
    : null;
}

/** What the coach has to say. It teaches each control until that has been used once. */
export function useAdvice(match: Match): ReadonlySignal<Advice | null> {
  const used = useReading(match, (state) => state.used);
  useEffect(() => {
    if (used.every((control) => progress.value.learned.includes(control))) return;
    progress.update(({ learned }) => ({ learned: [...new Set([...learned, ...used])] }));
  }, [used]);
  return useMemo(() => {
    // As text, which changes only when the advice does, and not on every frame.
    const text = match.read((state) =>
      JSON.stringify(adviceFor(state, device.value === 'touch' ? 'tap' : 'click')),
    );
    return computed((): Advice | null => JSON.parse(text.value));
  }, []);
}

type Props = { advice: ReadonlySignal<Advice | null> };

/** The words stand beside the board, where they hide nothing. */
export function Coach({ advice: { value: advice } }: Props) {
  if (!advice) return null;
  return (
    <p
      key={advice.text}
      class={`coach ${advice.isAboutButton ? 'about-button' : ''}`}
      role="status"
    >
      {advice.text}
    </p>
  );
}

/** Rings the piece that the coach speaks of, and shows the way to drag it. */
export function CoachMarks({ advice: { value: advice }, anchors }: Props & { anchors: Anchors }) {
  const [from, to] = [advice?.piece, advice?.target].map(
    (hit) => hit && anchors[hit.kind === 'robot' ? 'robots' : 'liars'][hit.index],
  );
  if (!from) return null;
  const radius = 1.95 * anchors.radius;
  const way =
    to && gapBetween(from, to) > 2 * radius
      ? [stepFrom(from, angleFrom(from, to), radius), stepFrom(to, angleFrom(to, from), radius)]
      : [];
  return (
    <svg
      class="coach-marks"
      viewBox={`${-REACH} ${-REACH} ${2 * REACH} ${2 * REACH}`}
      aria-hidden="true"
    >
      <circle cx={(to ?? from).x} cy={(to ?? from).y} r={radius} />
      <polyline points={way.map(({ x, y }) => `${x},${y}`).join(' ')} />
    </svg>
  );
}
