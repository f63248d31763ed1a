// What is written on the board and beside it.
import { counted, formatLength, formatList, formatPercent } from './numbers.js';

/** How the player picks a piece: with a finger, or with a mouse. */
export type Verb = 'tap' | 'click';
const PICK = { tap: 'Tap', click: 'Click' };

const MOST_LETTERS = 4;
const isRun = (names: string[]) =>
  names.every((name, i) => name === String.fromCharCode(names[0].charCodeAt(0) + i));

export const boardWords = {
  arena: {
    name: 'Arena',
    band: 'Outer band:',
    logScale: 'log scale',
    radii: (radii: number) => `${radii} R`,
    ball: 'R',
    wall: (share: number) =>
      Math.abs(share - Math.SQRT1_2) < 1e-9 ? 'R/√2' : `${formatLength(share, 3)} R`,
    /** On a line a ball is drawn from end to end. */
    across: (caption: string) => (caption.includes('R') ? `2${caption}` : caption),
    liar: (letter: string, was?: string) => (was ? `${letter} (${was})` : letter),
    far: 'Outer ring: far away',
    zoomOut: 'Show the whole board',
    times: (robots: number) => `×${robots}`,
    q: 'q',
    target: 'x',
    cases: { center: 'O', q: 'q', meeting: 'c' },
    delay: (index: number) => `H${index + 1}`,
  },
  diamond: {
    lie: 'lie',
    noLie: 'no lie',
    none: 'none',
    letters(names: string[]) {
      if (names.length > MOST_LETTERS && isRun(names)) return `${names[0]}–${names.at(-1)}`;
      const joined = names.join('');
      return joined.length > 2 * MOST_LETTERS
        ? `${names.slice(0, MOST_LETTERS - 1).join('')}+`
        : joined;
    },
    either: (labels: string[], most: number) =>
      labels.length > most ? `${labels.slice(0, most - 1).join(' / ')} / …` : labels.join(' / '),
    spoken: (label: string, robots: number) =>
      `Diamond “${label}”, for ${counted(robots, 'robot')}`,
  },
  closeUp: {
    title: 'Close-up',
    invitation: 'Drag a robot here',
    leftOut: (more: number) => `+${more} more`,
  },
  caption: {
    idle: 'A robot goes to the diamond that names what it hears.',
    howToRead: (verb: Verb) =>
      verb === 'tap'
        ? 'Tap one to see why. Pinch to zoom.'
        : 'Point at any piece to see why. Scroll to zoom.',
    theLie: 'the lie',
    hears: (names: string[]) => `If a robot hears ${formatList(names) || 'no lie'}:`,
    sendHere: (verb: Verb, names: string[]) =>
      `${PICK[verb]} robots to make them hear ${formatList(names) || 'no lie'}.`,
    eased: 'That nearly put a diamond on a flag, so your claim was eased the rest of the way.',
    trustsAll: 'Every position must be true, so it cuts nothing off.',
    trustsLess: (held: number, dropped: number, cut: number) =>
      `Any ${dropped} of ${held} positions could be false. ${
        cut === 0
          ? 'But each corner has more than that behind it, so none is cut off.'
          : `So it cuts off the faded robots: no more than ${counted(dropped, 'position')} ${dropped === 1 ? 'is' : 'are'} behind each cut.`
      }`,
    noArea: (held: number, dropped: number) =>
      `It has ${held} positions to go by, and any ${dropped} of them could be false.`,
    goes: {
      patch: 'It goes to the centre of the circle round the green patch.',
      line: 'It goes to the middle of the green line that is left.',
      point: 'Only the green point is left, so it goes there.',
    },
    byRule: 'Its rule picks a point of what is left, in green.',
    phases: {
      broadcast: 'Everyone radios a position. The orange messages are your lies.',
      compute: 'Each robot works out which ground it can trust.',
      move: 'They drive there, and their circle shrinks.',
    },
    wholeRun: 'The whole run, at true scale.',
    shrunk: (share: number) =>
      share > 0
        ? `Each ring is their circle in one round. The last is ${share < 0.001 ? 'under 0.1%' : formatPercent(share)} as wide as the first.`
        : 'Each ring is their circle in one round. They ended on one point.',
  },
  phases: { plan: 'Plan', broadcast: 'Broadcast', compute: 'Compute', move: 'Move' },
  clock: {
    round: (round: number, of?: number) => (of ? `Round ${round} of ${of}` : `Round ${round}`),
    zoom: (times: number) => `Magnified ×${formatLength(times, 2)}`,
    estimate: 'Estimate',
    paused: 'Paused',
    over: 'Over',
    seconds: (left: number) => `${Math.ceil(left)} s`,
  },
  predict: {
    yours: 'Your guess',
    leaveOutFirst: 'First pick each position in turn, to leave it out. Then you can guess.',
    guessFirst: 'Put your guess on the board, and then play the round.',
  },
  coach: {
    drive: 'You are the spiky orange one. Drag it: where it stands is where you claim to be.',
    pick: (verb: Verb) =>
      `${PICK[verb]} robots to choose who hears you. Tell some, and not others.`,
    far: 'Drag a liar into the outer ring to claim that it is far away.',
    send: 'Drag a robot onto a diamond to send it there.',
    play: 'Now play the round.',
    repeat: 'Repeat makes your last move again, fitted to the new positions.',
    standOn:
      'You are the spiky orange one. Drag it onto the ringed robot, to claim that you stand there.',
    tell: (verb: Verb) => `Now ${verb} the ringed robot, so that it alone hears your lie.`,
    untell: (verb: Verb) => `${PICK[verb]} the ringed robot again, so that it does not hear you.`,
    leaveOut: (verb: Verb, left: number) =>
      `${PICK[verb]} the ringed one to leave it out (${left}\u00a0to\u00a0go).`,
    guess: (verb: Verb) => `${PICK[verb]} where you think the marked robot will go.`,
    guessInArea: (verb: Verb) =>
      `It trusts the green patch. ${PICK[verb]} where you think it will go.`,
    guessShared: (verb: Verb) => `${PICK[verb]} a point that is in every patch.`,
    ram: 'Ram them now!',
  },
};
