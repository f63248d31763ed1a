// What is written on the board and beside it.
import { formatLength } from './numbers.js';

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
    far: 'far away',
    times: (robots: number) => `×${robots}`,
    q: 'q',
    target: 'x',
    cases: { center: 'O', q: 'q', meeting: 'c' },
    delay: (index: number) => `H${index + 1}`,
  },
  phases: { plan: 'Plan', broadcast: 'Broadcast', compute: 'Compute', move: 'Move' },
  clock: {
    round: (round: number, of?: number) => (of ? `Round ${round} of ${of}` : `Round ${round}`),
    zoom: (times: number) => `Zoom ×${formatLength(times, 2)}`,
    estimate: 'Estimate',
    paused: 'Paused',
    over: 'Over',
    seconds: (left: number) => `${Math.ceil(left)} s`,
  },
  predict: {
    yours: 'Your guess',
    leaveOutFirst: 'First leave out each position, by clicking it. Then you can guess.',
    guessFirst: 'Click where you think it is, and then play the round.',
  },
  coach: {
    drive:
      'You are the liar. Drag me, or use the arrow keys. Where I stand is where I claim to be.',
    pick: 'Click robots to choose who hears you. Tell some, and not others.',
    send: 'Drag a robot onto a white diamond to send it there.',
    play: 'Now play the round.',
    repeat: 'Press R to repeat your last move, fitted to the new positions.',
    standOn: 'This is you. Drag me onto the ringed robot, to claim that you stand there.',
    tell: 'Now click this robot, so that it alone hears your lie.',
    untell: 'Click this one again, so that it does not hear you.',
    leaveOut: (left: number) => `Click to leave this one out (${left}\u00a0to\u00a0go).`,
    guess: 'Click where you think the marked robot will go.',
    guessInArea: 'It trusts the bright patch. Click where you think it will go.',
    guessShared: 'Click a point that is in every patch.',
    ram: 'Ram them now!',
  },
};
