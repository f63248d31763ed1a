import { useEffect } from 'preact/hooks';
import { samePoint } from '../../src/geometry/point.js';
import { RIM, type ScreenPoint } from '../../src/physics/screen-point.js';
import { words } from '../../src/wording/app.js';
import type { Match } from '../match/match.js';
import { progress } from '../state/saved.js';
import { styleAt, type Anchors } from './arena.js';
import { useReading } from './use-reading.js';

const say = words.coach;

function nextHint(
  match: Match,
  { robots, liars }: Anchors,
): { text: string; at?: ScreenPoint } | null {
  const [action, driven] = [match.action.value, match.driven.value];
  if (
    !action ||
    !match.mode.value.hasPlayer ||
    match.phase.value !== 'plan' ||
    match.isOver.value ||
    match.isAutoplaying.value
  )
    return null;
  const guide = match.spec.level?.guide;
  const play = { text: say.play };
  if (guide) {
    if (!samePoint(action.at, match.current.value.positions[guide.standOn]))
      return { text: say.standOn(guide.standOn), at: liars[driven] };
    return String(action.audience) === String(guide.tell)
      ? play
      : { text: say.tell(guide.tell), at: robots[guide.tell] };
  }
  const isNew = (control: string) => !progress.value.learned.includes(control);
  if (isNew('play')) {
    if (isNew('drive') && action.liar !== null) return { text: say.drive, at: liars[driven] };
    return isNew('pick') ? { text: say.pick, at: robots[0] } : play;
  }
  return isNew('repeat') && match.shown.value === 1
    ? { text: say.repeat, at: liars[driven] }
    : null;
}

/** Teaches each control in place, until it has been used once. */
export function Coach({ match, anchors }: { match: Match; anchors: Anchors }) {
  const used = useReading(match, (state) => state.used);
  useEffect(() => {
    if (used.every((control) => progress.value.learned.includes(control))) return;
    progress.update(({ learned }) => ({ learned: [...new Set([...learned, ...used])] }));
  }, [used]);
  const hint = nextHint(match, anchors);
  if (!hint) return null;
  if (!hint.at)
    return (
      <p class="coach by-button" role="status">
        {hint.text}
      </p>
    );
  // Away from the robots, except where that would leave the arena.
  const [across, down] = [hint.at.x / RIM, hint.at.y / RIM];
  const side = `${down > 0 === Math.abs(down) < 0.7 ? 'below' : 'above'} ${across > 0.85 ? 'leftward' : across < -0.6 ? 'rightward' : ''}`;
  return (
    <p key={hint.text} class={`coach ${side}`} role="status" style={styleAt(hint.at)}>
      {hint.text}
    </p>
  );
}
