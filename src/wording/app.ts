// What the app says on its screens.
import { arcadeWords } from './arcade.js';
import { boardWords } from './board.js';
import { campaignWords } from './campaign.js';
import { classroomWords } from './classroom.js';
import { courseWords } from './course.js';
import { designWords } from './design.js';
import { gameWords } from './game.js';
import { help } from './help.js';
import {
  counted,
  formatCount,
  formatLength,
  formatList,
  formatRatio,
  liarLetter,
} from './numbers.js';
import { stepperWords } from './stepper.js';

/** A name without a title stands for itself, so a new rule or strategy needs none to be shown. */
const titled = (titles: Record<string, string>) => (name: string) => titles[name] ?? name;

export const words = {
  ...gameWords,
  ...boardWords,
  ...campaignWords,
  ...arcadeWords,
  ...classroomWords,
  ...courseWords,
  ...designWords,
  ...stepperWords,
  help,
  product: 'Ball Midpoint',
  credit:
    'After Darya Melnyk, “Faster Convergence of Multidimensional Approximate Agreement via Smallest Enclosing Balls”.',
  bound: '1/√2',
  half: '1/2',
  /** By rule, where it is below the paper's. */
  ownBound: (bound: number) =>
    Math.abs(bound * bound - 1 / 3) < 1e-9 ? '1/√3' : formatRatio(bound, 2),
  close: 'Close',
  cancel: 'Cancel',
  none: 'none',
  working: 'Working…',
  liarLetter,
  withKey: (label: string, key: string) => `${label} (${key})`,

  tabs: { play: 'Play', learn: 'Learn', experiment: 'Experiment', teach: 'Teach' },
  screens: {
    campaign: 'Campaign',
    door: 'Beat 1/√2',
    arcade: 'Arcade',
    lessons: 'Lessons',
    stepper: 'Stepper',
    play: 'Sandbox',
    lab: 'Rule lab',
    compare: 'Compare',
    playlists: 'Playlists',
    class: 'Class',
  },
  screenBlurbs: {
    campaign: 'The map of levels, and the daily level',
    door: 'A few levels about a limit that no lie can pass',
    arcade: 'Fly and lie against the clock',
    lessons: 'The paper, one picture at a time',
    stepper: 'Deliver the robots’ messages one by one',
    play: 'Play any start, or make your own',
    lab: 'Write a rule for the robots, and see it attacked',
    compare: 'Run several rules side by side',
    playlists: 'Give a lecture with a clicker',
    class: 'Set homework, and mark the hand-ins',
  },
  header: {
    screens: 'Screens',
    toTitle: 'To the title screen',
    more: 'More',
    panel: 'Side panel',
    open: 'Open a file',
    settings: 'Settings',
    help: 'Help',
    fullScreen: 'Full screen',
    showPanels: 'Show panels',
    drop: 'Drop a scenario, a table, a rule, a playlist, an assignment, or hand-ins',
  },
  menu: {
    file: '&File',
    open: 'Open…',
    save: 'Save…',
    export: 'Export…',
    edit: '&Edit',
    undo: 'Undo',
    redo: 'Redo',
    view: '&View',
    fullScreen: 'Full Screen',
    hidePanels: 'Hide or Show Panels',
    settings: 'Settings…',
    help: '&Help',
    keys: 'Keys and Credits',
    readable: 'Scenarios, replays, tables and rules',
    anyFile: 'All files',
  },

  chart: {
    title: 'Radius by round on a logarithmic axis, against the slopes of 1/√2 and 1/2',
    radius: 'Radius (log scale)',
    round: 'Round',
  },
  gauge: {
    forecast: 'Forecast ratio',
    round: 'This round’s ratio',
    last: 'Last ratio',
    rate: 'Rate so far',
    radius: 'Radius',
    diameter: 'Diameter',
  },
  checks: {
    held: 'The robots keep every guarantee.',
    fell: (guarantee: string) => `You broke the guarantee “${guarantee}”.`,
    bug: 'A guarantee fell inside the paper’s assumptions. That is a bug in this program, and no win. Please save the replay and report it.',
    core: (size: number, n: number, needed: number) =>
      `Common core: ${size} of ${n} values (${needed} needed). Faded robots are outside it.`,
    lead: (rounds: number) => `The fastest robot was ${counted(rounds, 'round')} ahead.`,
  },
  inspector: {
    title: (name: string) => `Robot ${name}`,
    prompt: 'Point at a robot, or touch it, to see its view.',
    position: 'Position',
    view: 'View',
    viewOf: (size: number, n: number) => `${size} of ${n} values`,
    lies: 'Lies accepted',
    missing: 'Not heard',
    dropped: 'Leaves out',
    any: (count: number) => (count === 0 ? 'nothing' : `any ${counted(count, 'position')}`),
    area: 'Safe area',
    shape: (corners: number) =>
      ['empty', 'a point', 'a segment'][corners] ?? counted(corners, 'corner'),
    ball: 'Ball radius',
    target: 'Goes to',
    stuck: 'nowhere: stuck',
    halted: 'It has decided, and stays.',
    count: 'Own count',
    messages: 'Messages received',
    tooMany: (most: number) => `Messages are listed for up to ${most} robots and liars.`,
    kind: (kind: string, count: number) => `${kind} × ${formatCount(count)}`,
    message: (from: string, content: string) => `from ${from}: ${content}`,
    more: (count: number) => `and ${formatCount(count)} more`,
  },
  layers: {
    title: 'Layers',
    ball: 'Enclosing ball',
    hull: 'Hull of the correct robots',
    areas: 'Safe areas',
    areaBalls: 'Their smallest balls',
    targets: 'Where robots go',
    nextBall: 'Next ball',
    witness: 'The proof’s wall',
    trails: 'Trails',
  },
  narration: {
    round: (round: number, ratio: number | null, radius: number, views: number) =>
      `Round ${round}: ${counted(views, 'view')}, ratio ${formatRatio(ratio)}, radius ${formatLength(radius)}.`,
    forecast: (ratio: number | null) => `Forecast ratio ${formatRatio(ratio)}.`,
    robot: (name: string, huddle: number, listens: boolean) =>
      `Robot ${name}${huddle > 1 ? `, in a huddle of ${huddle}` : ''}, ${listens ? 'hears' : 'does not hear'} your liar.`,
  },
  ending: {
    rate: (rate: number | null) => `Rate ${formatRatio(rate)}`,
    again: 'Play again',
  },

  play: {
    aim: 'Keep them apart: the higher the ratio, the less their ball shrinks.',
    scenario: 'Scenario',
    opened: 'Opened scenario',
    reroll: 'New random robots',
    own: 'Your own start',
    playIt: 'Play it',
    edit: 'Edit the start',
    setting: (n: number, t: number, network: string, rule: string) =>
      `n = ${n}, t = ${t} · ${network} · ${rule}`,
  },
  presets: {
    'one-liar': 'One liar',
    'two-liars': 'Two liars',
    'random-robots': 'Random robots',
    square: 'The paper’s square',
    'square-attack': 'Watch: the square attack',
    'corner-attack': 'Watch: the corner attack',
    'bow-tie': 'Watch: the bow tie',
    'hexagon-attack': 'Watch: Jung robots and the hexagon',
    asynchronous: 'Watch: delays alone',
    estimation: 'Watch: estimating rounds',
    crowd: 'A crowd of 100',
  },
  rule: titled({
    'ball-midpoint': 'BallMidpoint',
    'mid-extremes': 'MidExtremes',
    'mendes-herlihy': 'Mendes–Herlihy',
    'vaidya-garg': 'Vaidya–Garg variant',
    'box-midpoint': 'Box midpoint',
    mean: 'Mean',
    'jung-point': 'Jung point',
    'steiner-point': 'Steiner point',
    centroid: 'Centroid',
    'area-box': 'Area box',
  }),
  networks: { sync: 'synchronous', async: 'asynchronous' },
  stops: { 'known-radius': 'known radius', estimate: 'own estimate' },
  strategy: titled({
    silent: 'silent liars',
    random: 'random lies',
    script: 'a script',
    crash: 'crashes',
    equivocate: 'two-faced liars',
    square: 'the square attack',
    corners: 'the corner attack',
    greedy: 'greedy liars',
    fuzz: 'fuzzed messages',
    ring: 'the ring attack',
    hexagon: 'the hexagon attack',
    huddle: 'lies to a far huddle',
    reports: 'false reports',
  }),
  schedulers: { fair: 'fair', random: 'random', starve: 'starving', script: 'on the liars’ side' },
  tricks: { inflate: 'Inflated sets', 'false-sets': 'False sets', 'halt-early': 'Early halts' },
  assumptions: {
    echo: 'The echo step',
    'common-core': 'The common core',
    resilience: 'Few enough liars',
    arrival: 'Robots arrive',
  },

  export: {
    title: 'Save and export',
    player: 'Your name, for replays',
    groups: { files: 'To open again', scene: 'The scene', chart: 'The chart', run: 'The run' },
    replay: 'Save replay',
    scenario: 'Save scenario',
    link: 'Copy link',
    linkCopied: 'The link is copied.',
    formats: { png: 'PNG', svg: 'SVG', tikz: 'TikZ', csv: 'CSV', json: 'JSON', video: 'Video' },
    filming: (share: number) => `Video: ${Math.round(100 * share)}%`,
    film: {
      round: (round: number, of: number) => `Round ${round} of ${of}`,
      ratio: (ratio: number | null) => `Ratio ${formatRatio(ratio)}`,
      radius: (radius: number) => `R = ${formatLength(radius)}`,
    },
    videoNeedsHttps: 'A browser makes video only on an https address, or on localhost.',
    noVideo: 'This browser cannot make video.',
    saved: (name: string) => `Saved ${name}.`,
    failed: (name: string, cause: string) => `${name} could not be saved: ${cause}`,
  },
  settings: {
    theme: 'Look',
    themes: { system: 'As the system', dark: 'Dark', light: 'Light', projector: 'Projector' },
    motion: 'Motion',
    motions: { system: 'As the system', full: 'Full', reduced: 'Reduced' },
    muted: 'Mute sound',
  },
  notices: {
    documents: {
      progress: 'progress',
      settings: 'settings',
      sandbox: 'sandbox',
      rules: 'rules',
      playlists: 'playlists',
      homework: 'homework',
      session: 'open work',
    },
    damaged: (what: string, where: string) =>
      `Your saved ${what} could not be read. The file is set aside as ${where}, and a new one is begun.`,
    newer: (what: string[]) =>
      `Your saved ${formatList(what)} came from a newer Ball Midpoint. That is left alone, and changes made here will not be kept.`,
    unreachable: (what: string[], cause: string) =>
      `Your ${formatList(what)} cannot be kept: ${cause}`,
    storage: {
      denied:
        'this browser lets the page store nothing. You can play on, and save your work as files before you close the tab.',
      folder: (folder: string, code: string) => `the folder ${folder} cannot be used (${code}).`,
      full: 'this browser’s storage is full. Save your work as files before you close the tab.',
    },
    notResumed: (cause: string, where: string) =>
      `Some of your open work could not be reopened: ${cause} A copy is set aside as ${where}.`,
    sandboxUnread: (cause: string) =>
      `Your saved sandbox cannot be opened here: ${cause} It stays saved.`,
    unknownPad: (name: string) =>
      `The controller “${name}” has no standard layout, so it is not used. Many have a switch for XInput.`,
    otherTab:
      'Another tab has its own sandbox. The next new tab opens this one, and Undo there reaches the other.',
    pasted: 'Pasted text',
    link: 'The link',
    linkedRule: 'rule.js',
    failure: (cause: string) => `Something went wrong: ${cause}`,
    engineKeepsDying: 'the engine stopped again and again.',
    keepsCrashing:
      'The window keeps crashing, so Ball Midpoint will close. Your progress and sandbox are saved.',
  },
};
