import { useEffect } from 'preact/hooks';
import { lyingEntryOf } from '../../src/game/goals/goal.js';
import { samePoint } from '../../src/geometry/point.js';
import type { ScreenPoint } from '../../src/physics/screen-point.js';
import { words } from '../../src/wording/app.js';
import { currentRound, drivenAction, type Control, type MatchState } from '../match/core/state.js';
import type { Match } from '../match/match.js';
import { modeOf } from '../match/modes/index.js';
import { questionOf, stillToLeaveOut } from '../match/modes/predicting.js';
import { bubbleAt } from '../scene/bubble.js';
import { progress } from '../state/saved.js';
import { styleAt, type Anchors } from './arena.js';
import { useReading } from './use-reading.js';

const say = words.coach;

interface Hint {
  text: string;
  /** Without a place, it is about the button that plays the round, or about the whole arena. */
  at?: ScreenPoint | 'button';
  /** A place to ring. */
  target?: ScreenPoint;
}

const PLAY: Hint = { text: say.play, at: 'button' };

function predictionHint(state: MatchState, { robots, liars }: Anchors): Hint {
  const left = stillToLeaveOut(state);
  if (left.length > 0)
    return { text: say.leaveOut(left.length), at: [...robots, ...liars][left[0]] };
  if (state.guesses.length > state.shown) return PLAY;
  if (questionOf(state)?.about === 'shared-point') return { text: say.guessShared };
  return { text: state.leftOut.length > 0 ? say.guessInArea : say.guess };
}

function nextHint(state: MatchState, anchors: Anchors): Hint | null {
  const [{ robots, liars }, { spec, stage, driven }] = [anchors, state];
  const mode = modeOf(state);
  if (!mode.hasPlayer || state.modes.includes('autoplay') || spec.isAssisted) return null;
  if (mode.needsBodies(state)) return { text: say.ram };
  if (stage.name !== 'plan') return null;
  if (questionOf(state)) return predictionHint(state, anchors);
  const [action, guide] = [drivenAction(state), spec.level?.guide];
  if (!action) return null;
  if (guide) {
    if (!samePoint(action.at, currentRound(state).positions[guide.standOn]))
      return { text: say.standOn, at: liars[driven], target: robots[guide.standOn] };
    if (String(action.audience) === String(guide.tell)) return PLAY;
    const wrong = action.audience.find((robot) => robot !== guide.tell);
    return { text: wrong === undefined ? say.tell : say.untell, at: robots[wrong ?? guide.tell] };
  }
  const isNew = (control: Control) => !progress.value.learned.includes(control);
  if (isNew('play')) {
    if (isNew('drive') && action.liar !== null) return { text: say.drive, at: liars[driven] };
    return isNew('pick') ? { text: say.pick, at: robots[0] } : PLAY;
  }
  const taught = spec.level ? lyingEntryOf(spec.level.goal)?.teaches : 'repeat';
  if (isNew('send') && taught === 'send' && state.shown === 0 && !state.used.includes('pick'))
    return { text: say.send };
  return isNew('repeat') && taught === 'repeat' && state.shown === 1 && !stage.isEdited
    ? { text: say.repeat }
    : null;
}

/** Teaches each control in place, until it has been used once. */
export function Coach({ match, anchors }: { match: Match; anchors: Anchors }) {
  const used = useReading(match, (state) => state.used);
  useEffect(() => {
    if (used.every((control) => progress.value.learned.includes(control))) return;
    progress.update(({ learned }) => ({ learned: [...new Set([...learned, ...used])] }));
  }, [used]);
  // Read for its changes: all that a hint depends on, and not the clock's every tick.
  useReading(match, (state) => [
    state.stage.name,
    state.plan,
    state.driven,
    state.modes,
    state.guesses,
    state.leftOut,
  ]);
  const hint = nextHint(match.state, anchors);
  if (!hint) return null;
  const { text, at, target } = hint;
  const bodies = [...anchors.robots, ...anchors.liars];
  const bubble = typeof at === 'object' ? { at, ...bubbleAt(at, bodies) } : undefined;
  return (
    <>
      {target && <span class="target" style={styleAt(target)} />}
      <p
        key={text}
        class={`coach ${bubble?.side ?? (at ? 'by-button' : 'on-top')}`}
        role="status"
        style={bubble && { ...styleAt(bubble.at), '--across': `${100 * bubble.across}%` }}
      >
        {text}
      </p>
    </>
  );
}
