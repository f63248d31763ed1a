// What the game says. It speaks of circles and lies, and leaves the paper's terms to the details.
import { counted, formatCount } from './numbers.js';

export const gameWords = {
  campaign: {
    title: 'Keep them apart',
    lead: 'A star opens the way on. Diamonds are side levels.',
    acts: [
      'How they think',
      'One liar',
      'Two liars',
      'The square',
      'The wall',
      'Break a rule',
      'Change sides',
    ],
    act: (act: number) => `Act ${act}`,
    unlockAll: 'Unlock all levels',
    locked: 'Locked',
    side: 'Side level',
    stars: (stars: number, of = 3) => `${stars} of ${of} stars`,
    total: (stars: number, of: number) => `${stars} / ${of}`,
    ending: 'The end',
  },
  finale: {
    title: 'They met in the end',
    lead: 'Within the rules they always will. But you know how long they can be kept waiting.',
    allStars: 'And you have every star there is.',
    learned: [
      {
        title: 'The safe area',
        text: 'A robot trusts only the ground that stays surrounded whichever positions are lies. You could shrink it, but never stretch it.',
      },
      {
        title: 'The wall',
        text: 'All safe areas share a point, and each robot goes to the centre of a smallest circle. So at most 1/√2 of their circle is left after a round. That is proved.',
      },
      {
        title: 'A better rule',
        text: 'Robots that go to the Jung point keep at most 1/√3, and no rule without a compass or more messages does better. That proof is this project’s own, and not peer reviewed.',
      },
      {
        title: 'Still open',
        text: 'Nobody knows what three liars can keep up against the paper’s robots, or whether fewer than six can hold Jung robots at 1/√3.',
      },
    ],
    lessons: 'See the proofs',
  },
  level: {
    back: 'All levels',
    details: 'Show all figures and controls',
    hint: (given: number, of: number) =>
      given === 0 ? 'Hint' : `Hint ${Math.min(given + 1, of)} of ${of}`,
    showMe: 'Show me',
    costsStars: 'Suggest and Show me cost this attempt’s stars.',
    assisted: 'This attempt earns no stars. Restart to play for them.',
    verdicts: ['Not this time', 'Level complete', 'Nearly perfect', 'Three stars'],
    demonstration: 'Played with help',
    shown: 'The result',
    noStars: 'Stars are for your own play.',
    next: 'Next level',
    finish: 'Finish',
    retry: 'Try again',
    keep: 'Save this run',
    paidBy: (assumption: string) => `The wall at 1/√2 needs this: ${assumption}.`,
    prices: {
      echo: 'robots repeat what they hear',
      'common-core': 'all robots hear enough of the same positions',
      resilience: 'there are no more liars than the robots expect',
      arrival: 'robots arrive where they aim',
      rule: 'robots go to the centre of the smallest circle',
    },
    unverifiable: 'A replay of this level cannot be verified.',
    unknown: (id: string) => `There is no level “${id}”.`,
  },
  goals: {
    ifPlayed: 'if you play this round',
    byRound: 'By round',
    shape: 'The shape to build, with the number of robots on each place',
  },
  limits: {
    left: (left: number, of: number) => `${left} of ${counted(of, 'lie')} left after this round`,
    spent: 'You have no lies left for that.',
  },
  /** Before a round is played, and after. */
  setbacks: {
    warnings: {
      unheard: 'Nobody hears you, so they would meet.',
      'same-view': 'All hear the same, so they would meet.',
      dropped: 'This lie changes nothing: they would meet.',
    },
    met: {
      unheard: (round: number) =>
        `In round ${round} nobody heard you, so they all went to the same place.`,
      'same-view': (round: number) =>
        `In round ${round} they all heard the same, so they all went to the same place. Tell some, and not others.`,
      dropped: (round: number) =>
        `In round ${round} your lie changed nothing, so they met. A huddle survives unless a robot hears as many lies as the huddle has robots.`,
    },
  },
  rivals: {
    title: 'How others do',
    waiting: 'Four simple bots are trying this level…',
    you: 'You',
    best: 'Best known',
    beaten: 'That beats the best run that comes with the game. Save it!',
    bots: {
      repeat: 'Bot: one move, repeated',
      greedy: 'Bot: best for now',
      corner: 'Bot: all on a corner',
      random: 'Bot: random',
    },
  },
  wall: {
    button: 'Wall',
    name: 'The wall',
    point: 'Shared point',
    title: 'Why nothing gets past 70.7%',
    steps: [
      'The coloured patches are the safe areas. Imagine a robot that heard every liar: it would trust the least, and still have some ground left. Each real robot trusts that ground too. So the patches always share a point.',
      'A robot goes to the centre of the smallest circle around its patch. The patch holds the shared point and fits in the old circle. A small patch keeps its robot near the point, and a large one keeps it away from the edge.',
      'So every robot lands in the pink circle, which is at most 1/√2, or 70.7%, of the old one. That is the wall. It is proved for every lie, and for as many liars as the robots expect.',
    ],
    why: 'Show me why',
    more: 'Go on',
  },
  predict: {
    yours: 'Your guess',
    leaveOutFirst: 'First leave out each position, by clicking it. Then you can guess.',
    guessFirst: 'Click where you think it is, and then play the round.',
  },
  daily: {
    copy: 'Copy result',
    copied: 'Your result is copied.',
    line: (day: string, stars: number, rounds: string) =>
      `Ball Midpoint ${day} ${'★'.repeat(stars)}${'☆'.repeat(3 - stars)} ${rounds}`,
    round: (flags: number) => '🚩'.repeat(flags) || '⬜',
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
