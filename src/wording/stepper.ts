// What the message stepper says.
import { counted, formatRatio } from './numbers.js';

interface Thresholds {
  echoes: number;
  amplify: number;
  readies: number;
  values: number;
}

interface PuzzleText {
  title: string;
  parts: { goal: string; hints: string[]; debrief: string }[];
}

const KINDS: Record<string, string> = {
  send: 'send',
  init: 'init',
  echo: 'echo',
  ready: 'ready',
  S: 'set S',
  T: 'set T',
};

const STARTS: Record<string, string> = {
  sync: 'Synchronous, one liar',
  'two-liars': 'Synchronous, two liars',
  async: 'Asynchronous, one liar',
  sandbox: 'From the sandbox',
};

const PUZZLES: Record<string, PuzzleText> = {
  'two-claims': {
    title: 'Two claims',
    parts: [
      {
        goal: 'You are liar A. How near can you come to having both x and y accepted as your position? Get one accepted, and the other just one echo short at some robot.',
        hints: [
          'In step 1, send x to some robots and y to the rest. Each echoes the first that it gets.',
          'In step 2 you echo too, and may tell each robot something else.',
          'Send x to two robots and y to one. Then echo x to one robot, and y to another.',
        ],
        debrief:
          'That is as near as anyone gets. Each claim needs two of the three correct robots to echo it, and none echoes both. Now try with one robot fewer.',
      },
      {
        goal: 'Now n = 3t, and two echoes are enough. Get one robot to accept x, and the other y.',
        hints: [
          'Each robot counts its own echo.',
          'Send each robot its own claim, and echo the same to it in step 2.',
        ],
        debrief:
          'Two groups of n − t now overlap in the liar alone, so it can back both. That is why the broadcast needs n > 3t.',
      },
    ],
  },
  'split-audience': {
    title: 'Echoes alone',
    parts: [
      {
        goal: 'A has sent x to robots 0 and 2, and now you may only echo. Have robot 1 accept x, and nobody else.',
        hints: [
          'Deliver all, and read A’s column of the table.',
          'Every robot is one echo short. Give yours to robot 1 alone.',
        ],
        debrief:
          'Robot 1 was not sent x in step 1, and is the only one to accept it. A claim that is one echo short lets a liar pick any audience.',
      },
      {
        goal: 'There are two liars, and A has sent x to robots 0, 1 and 2. Have just robots 0 and 3 accept it.',
        hints: [
          'How many echoes is each robot short?',
          'Both A and B must echo x, about A, to robots 0 and 3.',
        ],
        debrief:
          'Send to n − 2t robots, and the t liars’ echoes decide the rest. This is the move that you make in every level.',
      },
    ],
  },
  'common-core': {
    title: 'Out of the core',
    parts: [
      {
        goal: 'The common core is the values that are in every view. You run the network, and liar A: end the round with robot 0’s value v₀ missing from somebody’s view. Every message must arrive in the end.',
        hints: [
          'Pick robot 0’s init in the list, hold it back, and deliver all. What do the robots wait for?',
          'They need four values, and only three are on their way. Yours can be the fourth.',
          'Hold robot 0’s init, and send your own init to all. Deliver all; then release, and deliver the rest.',
        ],
        debrief:
          'The robots cannot tell a slow robot from a silent liar, so they went on with your value in its place. The core still has n − t values, but they need not be the correct ones.',
      },
    ],
  },
};

export const stepperWords = {
  stepper: {
    run: 'Run',
    starts: STARTS,
    puzzles: PUZZLES,
    puzzleTitle: (place: number, title: string, isSolved?: boolean) =>
      `Puzzle ${place}: ${title}${isSolved ? ' ✓' : ''}`,
    hint: (isGiven: boolean): string => (isGiven ? 'Another hint' : 'Hint'),
    toPuzzles: 'Try a puzzle',
    part: (part: number, of: number) => `Part ${part} of ${of}.`,
    partSolved: (part: number, of: number) => `Part ${part} of ${of} solved`,
    solved: 'Solved',
    unsolved: 'Not yet. Rewind, or restart.',
    nextPart: 'Next part',
    nextPuzzle: 'Next puzzle',
    unknown: (id: string) => `There is no run or puzzle “${id}” in the stepper.`,
    setting: (n: number, t: number, network: string) => `n = ${n}, t = ${t}, ${network}`,
    when: (round: number, step: string | null) =>
      `Round ${round}${step === null ? '' : step === 'over' ? ' is over' : step === 'send' ? ', step 1: send' : ', step 2: echo'}`,
    outcome: (views: number, ratio: number | null) =>
      `${counted(views, 'view')}, and a ratio of ${formatRatio(ratio)}.`,
    lost: (guarantees: string[]) => `The robots lost these guarantees: ${guarantees.join('; ')}.`,
    core: (nodes: string[]) => `The common core, which is in every view: ${nodes.join(', ')}.`,

    network: 'The nodes, and the messages in flight',
    legend: {
      sync: '● send  ■ echo, with a stripe for each value. A dashed ring is held back.',
      async: '● init  ■ echo  ◆ ready. A dashed ring is held back.',
    },
    sequence: 'Sequence diagram',
    enlarge: 'Show the sequence diagram in place of the network',
    arrived: (count: number) => `${counted(count, 'message')} delivered`,
    codeOf: (robot: number) => `What robot ${robot} does`,
    code: {
      sync: ({ echoes }: Thresholds) => ({
        send: 'Send my position to all.',
        note: 'Until the step ends, note the first position from each node.',
        echo: 'Echo my notes to all.',
        accept: `Until the step ends, count echoes. Accept what has n\u00A0−\u00A0t\u00A0=\u00A0${echoes}.`,
        move: 'That is my view. Go to its safe area’s midpoint.',
      }),
      async: ({ echoes, amplify, readies, values }: Thresholds) => ({
        init: 'Send init with my position to all.',
        values: `Wait to accept ${values} values. Send them as\u00A0S.`,
        S: `Wait for ${values} sets S of accepted values. Send their union as T.`,
        T: `Wait for ${values} such sets T. Their union is my view.`,
        move: 'Go to its safe area’s midpoint.',
        'on-init': 'On the first init from a node: echo it.',
        'on-echo': `On ${echoes} echoes: say ready.`,
        'on-ready': `On ${amplify} readies: say ready. On ${readies}: accept.`,
      }),
    },

    tallies: 'What each robot has counted',
    robot: 'Robot',
    view: 'View',
    valueOf: (node: string) => `About ${node}`,
    follow: (robot: number) => `Follow robot ${robot}`,
    noted: 'noted',
    count: (
      { echoes, readies, isAccepted }: { echoes: number; readies: number; isAccepted: boolean },
      needs: Thresholds,
      network: string,
      isBrief = false,
    ) =>
      isAccepted
        ? network === 'sync' && echoes > 0
          ? `✓ ${isBrief ? echoes : counted(echoes, 'echo', 'echoes')}`
          : 'accepted'
        : readies > 0
          ? `${readies} of ${needs.readies} readies`
          : `${echoes} of ${needs.echoes}${isBrief ? '' : ' echoes'}`,
    sets: (accepted: number, needed: number) =>
      accepted >= needed ? `✓ ${accepted} sets` : `${accepted} of ${needed} sets`,

    inFlight: 'Messages in flight',
    flying: (count: number) => `In flight: ${count}`,
    kinds: KINDS,
    sender: (from: string, kind: string) => `${from}: ${KINDS[kind]}`,
    message: (from: string, kind: string, values: string[]) =>
      `${KINDS[kind]} ${values.join(' ')} from ${from}`,
    copy: (message: string, to: number, isHeld: boolean) =>
      `${message} to ${to}${isHeld ? ', held' : ''}`,
    got: (robot: number, message: string) => `Robot ${robot} gets ${message}.`,
    to: 'to',
    pick: 'Pick a message, or one of its copies, to deliver it or hold it back.',
    deliver: 'Deliver',
    hold: 'Hold back',
    release: 'Release',
    releaseAll: (count: number) => `Release ${count} held`,
    postpone: 'To the back',

    compose: 'Send as a liar',
    composeAs: (liar: string, kind: string | null) =>
      `${kind === 'echo' ? 'Echo' : 'Send'} as liar ${liar}`,
    rows: {
      from: 'From',
      kind: 'Kind',
      about: 'About',
      value: 'Value',
      other: 'Or a point',
      to: 'To',
    },
    badPoint: (dimension: number) =>
      `A point is ${counted(dimension, 'number')}, with a dot for decimals.`,
    send: 'Send',

    rewind: 'Rewind one',
    play: 'Play',
    forward: 'Forward',
    deliverNext: 'Deliver next',
    deliverAll: 'Deliver all',
    releaseHeld: 'Release all',
    endStep: 'End the step',
    nextRound: 'Next round',
    branches: 'Branch',
    branch: (number: number) => `Branch ${number}`,
  },
};
