// How keys, gamepad and pointer work a match.
import { maxBy } from '../../src/basics/lists.js';
import { gapBetween, type ScreenPoint } from '../../src/physics/screen-point.js';
import type { Handlers } from '../input/commands.js';
import type { Gestures } from '../input/pointer.js';
import { toggleLayer } from '../state/display.js';
import { lensOf } from './core/plan.js';
import { destinationsOf } from './core/readings.js';
import type { MatchPicture } from './match-picture.js';
import type { Match } from './match.js';
import { stillToLeaveOut } from './modes/predicting.js';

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
  sendOn: (withShift) => send({ type: withShift ? 'sendHuddle' : 'sendRobot' }),
  mirror: (withShift) => send({ type: withShift ? 'mirrorOrder' : 'mirror' }),
  team: () => send({ type: 'team' }),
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

/** In arena units: a robot that is let go farther than this from every destination stays as it was. */
const DROP_REACH = 110;

function dragRobot({ state }: Match, robot: number, to: ScreenPoint) {
  const lens = lensOf(state);
  const gap = ({ at }: { at: readonly number[] }) => gapBetween(lens.toArena(at), to);
  const near = destinationsOf(state).filter((each) => gap(each) < DROP_REACH);
  return { robot, at: lens.toWorld(to), destination: maxBy(near, (each) => -gap(each)) };
}

/** A click leaves a position out while the safe area is being built, and then places the guess. */
const guessGestures = (match: Match): Gestures => ({
  click(hit, spot) {
    const robots = match.current.peek().positions.length;
    if (stillToLeaveOut(match.state).length === 0) match.send({ type: 'guess', spot });
    else if (hit)
      match.send({ type: 'leaveOut', node: hit.index + (hit.kind === 'liar' ? robots : 0) });
  },
});

export function matchGestures(match: Match, scene: MatchPicture): Gestures {
  if (match.state.modes.includes('predicting')) return guessGestures(match);
  const { send } = match;
  const { hasPlayer } = match.mode.peek();
  return {
    canDrag: ({ kind }) =>
      hasPlayer &&
      (kind === 'liar' ||
        (match.phase.peek() === 'plan' && destinationsOf(match.state).length > 1)),
    drag({ kind, index }, to, snaps) {
      if (kind === 'liar') send({ type: 'drag', index, to, snaps });
      else scene.dragged.value = dragRobot(match, index, to);
    },
    drop(withShift) {
      const { robot, destination } = scene.dragged.peek() ?? {};
      scene.dragged.value = null;
      send(
        destination
          ? { type: withShift ? 'sendHuddle' : 'sendRobot', robot, heard: destination.heard }
          : { type: 'drop' },
      );
    },
    click(hit, _, count, withShift) {
      if (hit?.kind === 'liar') send({ type: withShift ? 'team' : 'choose', index: hit.index });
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
