// What a level's panel and controls say. It speaks of circles and lies, and leaves the paper's terms to the details.
import { counted, formatLength, formatPercent, formatRatio } from './numbers.js';

export const gameWords = {
  level: {
    back: 'All levels',
    details: 'Show all figures and controls',
    hint: 'Hint',
    thinking: 'Looking at the board…',
    /** The heading of the one note that the help card shows. */
    notes: {
      proved: 'Out of reach for certain',
      search: 'No way found',
      plan: 'Your plan',
      oldPlan: 'Your plan, before you changed it',
      nudge: 'From here',
      idea: 'The idea',
      numbered: (hint: number, of: number) => `Hint ${hint} of ${of}`,
      answer: 'Why it went there',
      reason: (round: number, of: number) =>
        of > 1 ? `Why this move: round ${round} of ${of}` : 'Why this move',
    },
    backTo: (round: number) => `Back to round ${round}`,
    reopened:
      'This round is open again, with your move. If you change it, your later moves are fitted to the new positions.',
    refitted:
      'This is your earlier move, fitted to the new positions. Play it, or change it first.',
    reopen: 'Pick a round to change it',
    reopenRound: (round: number, score: string) => `Reopen round ${round}: ${score}`,
    lostHere: 'Three stars were lost in this round.',
    adjust: 'Change my move',
    tellMore: 'Tell me more',
    /** What the liar says, by the number of stars. With three, the level has a line of its own. */
    remarks: [
      'That went well for the crew. I hate it when that happens.',
      'It will do. I would not put it in the log.',
      'Nearly. I shall lie awake over the rest.',
      'The ship can wait.',
    ],
    watched: 'I could have thought of that. Let me do it myself.',
    showMe: 'Show me',
    costsStars: 'Suggest and Show me cost this attempt’s stars.',
    assisted: 'No stars this time. Restart to play for them.',
    verdicts: ['Not this time', 'Level complete', 'Nearly perfect', 'Three stars'],
    demonstration: 'Played with help',
    shown: 'The result',
    noStars: 'Stars are for your own play.',
    next: 'Next level',
    finish: 'Finish',
    retry: 'Try again',
    keep: 'Save this run',
    paidBy: (assumption: string) => `The wall needs this: ${assumption}.`,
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
    nextQuestion: 'Next question',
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
  toEnd: {
    repeat: 'Repeat to the end',
    rest: 'Play the rest',
    stop: 'Stop',
    noMove: (round: number) =>
      `You have no earlier move for round ${round}, so it is yours to plan.`,
    noLies: (round: number) =>
      `You have too few lies left to make that move in round ${round}, so it is yours to plan.`,
    refused: (round: number, reason: string) =>
      `The level does not allow that move in round ${round}: ${reason}`,
    handedBack: (round: number, warning: string) => `Stopped before round ${round}. ${warning}`,
  },
  plan: {
    title: 'Your liars',
    delays: 'Your delays',
    pick: 'Liar to drive',
    action: (name: string, audience: number) => `${name}, heard by ${counted(audience, 'robot')}`,
    claim: (radii: number, audience: number, robots: number) =>
      `${formatLength(radii, 3)} R from the centre, heard by ${audience} of ${robots}`,
    heardBy: (name: string | null, audience: number, robots: number) =>
      `${name ? `${name} is heard` : 'Heard'} by ${audience} of ${robots} robots`,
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
    belowAverage: (average: number) =>
      `Rounds multiply, so a weak one drags this below their plain average, ${formatPercent(average)}.`,
    product: (ratios: number[], product: number, rate: number) =>
      `Each round shrinks what the last one left, so the rounds multiply. Yours kept ${ratios.map(formatPercent).join(' × ')}, or ${formatLength(100 * product, 3)}% of the first circle. Keeping ${formatPercent(rate)} in every round would leave the same, and that is your score. It is called the **geometric mean**, and it is never above the plain average.`,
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
      'The patches are the safe areas. Imagine a robot that heard every liar: it would trust the least, and still have some ground left. Each real robot trusts that ground too. So the patches always share a point.',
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
