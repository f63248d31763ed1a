// What the arcade says.
import { counted, formatCount } from './numbers.js';

/** How to fly, aim and claim on one kind of device. Each is a whole sentence. */
type Gestures = Record<'fly' | 'aim' | 'claim', string>;

/** What is printed on the player's keys. */
type Keys = Record<'fly' | 'left' | 'right' | 'claim', string>;

export const arcadeWords = {
  arcade: {
    title: 'Arcade',
    lead: 'Once the crew has met, we all go home. But I like this moon.',
    gestures: (keys: Keys) => ({
      touch: {
        fly: 'Push the left stick to fly.',
        aim: 'Aim with the right stick.',
        claim: 'Tap Claim.',
      },
      mouse: {
        fly: 'Hold the mouse button to fly to the pointer.',
        aim: 'Point to aim.',
        claim: `Right-click, or press ${keys.claim}.`,
      },
      keys: {
        fly: `Fly with the arrows or ${keys.fly}.`,
        aim: `Aim with ${keys.left} and ${keys.right}.`,
        claim: `Press ${keys.claim}.`,
      },
      gamepad: {
        fly: 'Push the left stick to fly.',
        aim: 'Aim with the right stick.',
        claim: 'Press A.',
      },
    }),
    tutorial: {
      fly: {
        voice: 'The spiky one is me. Those three must not meet.',
        task: (how: Gestures) => how.fly,
      },
      catch: {
        voice: 'A lie works if only some hear it.',
        task: (how: Gestures) => `Fly close. Catch one or two in the beam, never all. ${how.aim}`,
      },
      claim: {
        voice: 'The farther their arrows part, the better.',
        task: (how: Gestures) => `Tell those in the beam that you are here. ${how.claim}`,
      },
      lure: {
        voice: 'A flag is worth a bonus.',
        task: () => 'Catch the marked robot, so that its arrow ends on the flag.',
      },
      spare: {
        voice: 'A flag is worth a bonus.',
        task: () => 'Keep the marked robot out of the beam, and catch another.',
      },
      onFlag: {
        voice: 'It will think it was its own idea.',
        task: (how: Gestures) =>
          `The marked robot will land on the flag, for a bonus. ${how.claim}`,
      },
      windUp: {
        voice: 'They are getting impatient.',
        task: () => 'Catch a robot once more. That starts the clock.',
      },
      clock: {
        voice: 'From now on, they do not wait.',
        task: () => 'When the outer ring closes, you claim. If they meet, you lose a life.',
      },
    },
    /** The liar's, after a wave. They take turns. */
    remarks: {
      survived: [
        'Still apart. Another quiet night on my moon.',
        'They blame the compass.',
        'I am told that home is overrated.',
        'Nobody has thanked me yet.',
      ],
      met: [
        'They found each other. How awkward.',
        'I meant to do that.',
        'Somebody has started packing.',
      ],
    },
    sticks: { fly: 'Fly', aim: 'Aim' },
    claim: 'Claim',
    skip: 'Skip tutorial',
    teach: 'Play the tutorial',
    clockWaits: 'The clock is waiting',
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
    asleep: 'An accomplice is asleep. Fly into it, and it will repeat your lie.',
    summary: (score: number, waves: number) =>
      `${formatCount(score)} points in ${counted(waves, 'wave')}`,
    bests: 'Best runs on this device',
    columns: ['Rank', 'Player', 'Score', 'Waves', 'Day'],
    save: 'Save run',
  },
};
