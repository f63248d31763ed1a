// What the arcade says.
import { counted, formatCount } from './numbers.js';

export const arcadeWords = {
  arcade: {
    title: 'Arcade',
    lead: 'Fly the liar. The clock does not wait.',
    rules: [
      'When the ring closes, you claim to be where you are, and the robots in your beam hear it.',
      'Catch some of them in the beam, but not all. If they meet, you lose a life.',
      'The farther apart they end up, the more you score. Send the marked robot to the flag for a bonus.',
      'Later waves have sleeping accomplices. Fly into one, and it repeats your lie.',
    ],
    controls: [
      ['Keys', 'Arrows or W A S D fly, Q and E turn the beam, Enter claims early'],
      ['Mouse', 'Point to aim, hold the button to fly, right-click claims early'],
      ['Gamepad', 'Left stick flies, right stick aims, A claims early'],
    ] satisfies [string, string][],
    poster: 'The ship, with one of three robots in its beam',
    start: 'Start',
    again: 'Play again',
    giveUp: 'End the run',
    over: 'Game over',
    score: 'Score',
    lives: (lives: number) => counted(lives, 'life', 'lives'),
    wave: (wave: number) => `Wave ${wave}`,
    points: (points: number) => `+${formatCount(points)}`,
    worth: 'This claim is worth',
    lured: 'Flag!',
    joined: 'Accomplice!',
    met: 'They met',
    survived: 'Wave clear',
    warnings: {
      unheard: 'Nobody is in your beam.',
      'same-view': 'They are all in your beam.',
      dropped: 'This lie changes nothing.',
    },
    asleep: 'An accomplice is asleep. Fly into it.',
    summary: (score: number, waves: number) =>
      `${formatCount(score)} points in ${counted(waves, 'wave')}`,
    bests: 'Best runs on this computer',
    columns: ['Rank', 'Player', 'Score', 'Waves', 'Day'],
    noBests: 'No runs yet.',
    save: 'Save run',
  },
};
