// How keys, gamepad and pointer work a match.
import { maxBy } from '../../src/basics/lists.js';
import type { Destination } from '../../src/game/planning/destinations.js';
import { gapBetween, type ScreenPoint } from '../../src/physics/screen-point.js';
import type { Handlers } from '../input/commands.js';
import { diamondNear, type Gestures } from '../input/pointer.js';
import { toggleLayer } from '../state/display.js';
import { lensOf } from './core/plan.js';
import { destinationsOf } from './core/readings.js';
import type { Dragged, Hand } from './hand.js';
import type { Match } from './match.js';
import { WHOLE_BOARD } from './core/zoom.js';
import { stillToLeaveOut } from './modes/predicting.js';

const wayOf = (withShift: boolean) => (withShift ? -1 : 1);

export const matchCommands = ({ send }: Match, hand?: Hand): Handlers => ({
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
  playToEnd: () => send({ type: 'playToEnd' }),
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
    send(WHOLE_BOARD);
    hand?.empty();
  },
});

/** In arena units: on the board, a robot can also be let go this near to a destination's true place. */
const DROP_REACH = 70;

function dragRobot({ state }: Match, robot: number, to: ScreenPoint, event: PointerEvent): Dragged {
  const [lens, destinations] = [lensOf(state), destinationsOf(state)];
  const gap = ({ at }: Destination) => gapBetween(lens.toArena(at), to);
  const near = destinations.filter((each) => gap(each) < DROP_REACH);
  const destination = destinations[diamondNear(event) ?? -1] ?? maxBy(near, (each) => -gap(each));
  return { robot, at: lens.toWorld(to), pointer: [event.clientX, event.clientY], destination };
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

export function matchGestures(match: Match, hand: Hand): Gestures {
  const { send } = match;
  const zoom: Gestures['zoom'] = (from, to, by) => send({ type: 'zoom', from, to, by });
  if (match.state.modes.includes('predicting')) return { ...guessGestures(match), zoom };
  const { hasPlayer } = match.mode.peek();
  return {
    canDrag: ({ kind }) =>
      hasPlayer &&
      (kind === 'liar' ||
        (match.phase.peek() === 'plan' && destinationsOf(match.state).length > 1)),
    drag({ kind, index }, to, snaps, event) {
      hand.pickDiamond(null);
      if (kind === 'liar') send({ type: 'drag', index, to, snaps });
      else hand.dragged.value = dragRobot(match, index, to, event);
    },
    drop(withShift) {
      const { robot, destination } = hand.dragged.peek() ?? {};
      hand.dragged.value = null;
      if (destination)
        send({ type: withShift ? 'sendHuddle' : 'sendRobot', robot, heard: destination.heard });
    },
    click(hit, _, count, withShift) {
      const heard = hand.picked.peek();
      if (hit?.kind !== 'robot') hand.pickDiamond(null);
      if (hit?.kind === 'robot' && heard)
        send({
          type: withShift || count === 2 ? 'sendHuddle' : 'sendRobot',
          robot: hit.index,
          heard,
        });
      else if (hit?.kind === 'liar')
        send({ type: withShift ? 'team' : 'choose', index: hit.index });
      else if (!hit || !hasPlayer || !match.action.peek())
        send({ type: 'select', robot: hit?.index ?? null });
      else {
        // The second click of a double-click first takes back what the first one did.
        if (!withShift) send({ type: 'tellRobot', robot: hit.index });
        if (withShift || count === 2) send({ type: 'tellHuddle', robot: hit.index });
      }
    },
    inspect: (hit) => send({ type: 'select', robot: hit?.kind === 'robot' ? hit.index : null }),
    hover: (piece) => (hand.pointed.value = piece),
    pickDiamond: (index) => hand.pickDiamond(index),
    zoom: hasPlayer ? zoom : undefined,
    lasso: hasPlayer ? (robots) => send({ type: 'tell', robots }) : undefined,
  };
}
