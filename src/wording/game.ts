// What a level's panel and controls say. It speaks of circles and lies, and leaves the paper's terms to the details.
import { counted, formatLength, formatRatio } from './numbers.js';

export const gameWords = {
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
  transport: {
    name: 'Round controls',
    play: 'Play round',
    skip: 'Skip ahead',
    pause: 'Pause',
    resume: 'Resume',
    step: 'Step one phase',
    undo: 'Undo round',
    restart: 'Restart',
    speed: (speed: number) => `${speed}×`,
    changeSpeed: 'Speed',
    realTime: 'Real-time clock',
    timeline: 'Timeline',
    position: (shown: number, last: number) => `${shown} / ${last}`,
  },
  plan: {
    title: 'Your liars',
    delays: 'Your delays',
    pick: 'Liar to drive',
    action: (name: string, audience: number) => `${name}, heard by ${counted(audience, 'robot')}`,
    claim: (radii: number, audience: number, robots: number) =>
      `${formatLength(radii, 3)} R from the centre, heard by ${audience} of ${robots}`,
    heardBy: (audience: number, robots: number) => `Heard by ${audience} of ${robots} robots`,
    mirror: 'Mirror',
    order: (order: number) => `${order} ways`,
    team: 'Team',
    repeat: 'Repeat',
    everyone: 'All or none',
    suggest: 'Suggest',
    autopilot: 'Autopilot',
    secondClaim: 'Second claim',
    searching: (rate: number | null) =>
      rate === null ? 'Searching…' : `Searching… best score ${formatRatio(rate)}`,
    watching: (strategy: string) => `Watching: ${strategy}.`,
    takeOver: 'Take over from here',
    stopped: (liar: string) =>
      `The echo step let only one of ${liar}’s claims through, or neither.`,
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
  daily: {
    copy: 'Copy result',
    copied: 'Your result is copied.',
    line: (day: string, stars: number, rounds: string) =>
      `Ball Midpoint ${day} ${'★'.repeat(stars)}${'☆'.repeat(3 - stars)} ${rounds}`,
    round: (flags: number) => '🚩'.repeat(flags) || '⬜',
  },
};
