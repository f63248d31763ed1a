// How keys, gamepad and pointer work a match.
import type { Handlers } from '../input/commands.js';
import type { Gestures } from '../input/pointer.js';
import { toggleLayer } from '../state/display.js';
import type { MatchPicture } from './match-picture.js';
import type { Match } from './match.js';

const wayOf = (withShift: boolean) => (withShift ? -1 : 1);

export const matchCommands = ({ send }: Match): Handlers => ({
  steer: (by, isFine) => send({ type: 'steer', by, snaps: !isFine }),
  digit: (digit) => send({ type: 'choose', index: digit - 1 }),
  hopRobots: (withShift) => send({ type: 'hop', among: 'places', direction: wayOf(withShift) }),
  hopRim: (withShift) => send({ type: 'hop', among: 'rim', direction: wayOf(withShift) }),
  nextRobot: (byHuddle) => send({ type: 'selectNext', direction: 1, byHuddle }),
  previousRobot: (byHuddle) => send({ type: 'selectNext', direction: -1, byHuddle }),
  toggleRobot: () => send({ type: 'tellRobot' }),
  toggleHuddle: () => send({ type: 'tellHuddle' }),
  toggleAll: () => send({ type: 'tellAll' }),
  nextLiar: () => send({ type: 'chooseNext' }),
  mirror: () => send({ type: 'mirror' }),
  repeat: () => send({ type: 'repeat' }),
  suggest: () => send({ type: 'suggest' }),
  confirm: () => send({ type: 'advance' }),
  pause: () => send({ type: 'togglePause' }),
  step: () => send({ type: 'step' }),
  forward: () => send({ type: 'step' }),
  back: () => send({ type: 'undo' }),
  undo: () => send({ type: 'undo' }),
  redo: () => send({ type: 'redo' }),
  restart: () => send({ type: 'restart' }),
  slower: () => send({ type: 'speed', to: 'slower' }),
  faster: () => send({ type: 'speed', to: 'faster' }),
  realTime: () => send({ type: 'toggleRealTime' }),
  wall: () => toggleLayer('witness'),
  escape() {
    send({ type: 'cancelSearch' });
    send({ type: 'select', robot: null });
  },
});

export function matchGestures(match: Match, scene: MatchPicture): Gestures {
  const { send } = match;
  const { hasPlayer } = match.mode.peek();
  return {
    canDrag: ({ kind }) => kind === 'liar' && hasPlayer,
    drag: ({ index }, to, snaps) => send({ type: 'drag', index, to, snaps }),
    click(hit, _, count, withShift) {
      if (hit?.kind === 'liar') send({ type: 'choose', index: hit.index });
      else if (!hit || !hasPlayer || !match.action.peek())
        send({ type: 'select', robot: hit?.index ?? null });
      else {
        // The second click of a double-click first takes back what the first one did.
        if (!withShift) send({ type: 'tellRobot', robot: hit.index });
        if (withShift || count === 2) send({ type: 'tellHuddle', robot: hit.index });
      }
    },
    inspect: (hit) => send({ type: 'select', robot: hit?.kind === 'robot' ? hit.index : null }),
    hover: (robot) => (scene.hovered.value = robot),
    lasso: hasPlayer ? (robots) => send({ type: 'tell', robots }) : undefined,
  };
}
