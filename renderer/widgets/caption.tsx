import { useComputed } from '@preact/signals';
import { cornersCut } from '../../src/game/planning/cuts.js';
import { words } from '../../src/wording/app.js';
import type { Verb } from '../../src/wording/board.js';
import { device } from '../input/device.js';
import type { Focus, Hand } from '../match/hand.js';
import type { MatchPicture } from '../match/match-picture.js';
import type { Match } from '../match/match.js';
import { actionName } from '../match/names.js';

const say = words.caption;

function heading({ plan, picked }: Hand, { heard }: Focus, verb: Verb): string {
  const names = heard.map((index) => actionName(plan.value, index));
  const hears = plan.value.length === 1 && names.length > 0 ? [say.theLie] : names;
  return picked.value ? say.sendHere(verb, hears) : say.hears(hears);
}

function reason({ spec, current }: Match, focus: Focus): string {
  const { held, dropped, area } = focus.reason;
  if (area.length === 0) return say.noArea(held.length, dropped);
  const cut = cornersCut(current.value, focus.reason).length;
  const trusts = dropped === 0 ? say.trustsAll : say.trustsLess(held.length, dropped, cut);
  const shape = area.length === 1 ? 'point' : area.length === 2 ? 'line' : 'patch';
  return `${trusts} ${spec.scenario.rule === 'ball-midpoint' ? say.goes[shape] : say.byRule}`;
}

function textsFor(match: Match, scene: MatchPicture): [string, string] {
  const verb = device.value === 'touch' ? 'tap' : 'click';
  const { rounds } = match.run.value;
  if (scene.showsWholeRun.value)
    return [say.wholeRun, say.shrunk(match.current.value.radius / rounds[0].radius)];
  const phase = match.phase.value;
  if (match.isOver.value || match.mode.value.play !== 'calm') return ['', ''];
  if (phase !== 'plan') return [words.phases[phase], say.phases[phase]];
  if (!match.mode.value.showsForecast) return ['', ''];
  const focus = scene.hand.focus.value;
  if (!focus) return [say.idle, say.howToRead(verb)];
  const isEased = focus.piece.kind === 'liar' && scene.hand.isEased.value;
  return [heading(scene.hand, focus, verb), isEased ? say.eased : reason(match, focus)];
}

/** Says in words what the board shows: the reasons for the piece in hand, or what is going on. */
export function Caption({ match, scene }: { match: Match; scene: MatchPicture }) {
  const texts = useComputed(() => textsFor(match, scene));
  const [title, text] = [useComputed(() => texts.value[0]), useComputed(() => texts.value[1])];
  const kind = useComputed(() => {
    const piece = match.phase.value === 'plan' && scene.hand.focus.value?.piece.kind;
    return !piece ? '' : piece === 'liar' ? 'reason' : 'reason asked';
  });
  if (!title.value) return null;
  return (
    <p class={`board-caption ${kind.value}`} data-testid="caption">
      <strong>{title}</strong> {text}
    </p>
  );
}
