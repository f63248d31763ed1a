// What the last act's own screens and the rule lab say.
import { counted, formatCount, formatPercent, formatRatio } from './numbers.js';

export const designWords = {
  worlds: {
    picture: (letter: string, ratio: number) =>
      `World ${letter}: ${formatPercent(ratio)} of the crew’s circle is left.`,
    picked: 'Liars pick this',
    worse: (letter: string) => `World ${letter} leaves the bigger circle, so the liars pick it.`,
    level: 'The two worlds are level, so liars gain nothing by choosing.',
    bothHigh: 'The two worlds are level, but both could be lower.',
    hint: 'Hint',
    more: 'Tell me more',
    key: {
      title: 'What the pictures show',
      you: 'You, on your green patch',
      before: 'Where the crew starts',
      corner: 'The corner that they are all drawn to',
      flag: 'Where the crew gathers',
      after: 'The circle that is left. Keep it small.',
    },
  },
  target: {
    you: 'You',
    pad: 'All you see, in either world',
    names: ['Crew at the tip', 'Crew at the base'],
    measure: 'at worst',
    commit: 'Go there',
    ready: 'Neither world can hurt you much here. Go there.',
    heat: 'The map shows how safe each spot is: the greener, the safer.',
    isBound:
      'These are limits, and not played rounds. Liars can do no worse to you, and may not manage this much.',
    maths:
      'All patches share one point, and lie in the crew’s circle. The flag is halfway from that point to the circle’s centre, and a score is your distance from the flag, in radii. The game tries every corner and every circle, and keeps the worst.',
  },
  blend: {
    parts: 'Your blend',
    ingredients: {
      'ball-midpoint': 'Circle’s centre',
      centroid: 'Centre of mass',
      'corner-mean': 'Mean of corners',
      'mid-extremes': 'Longest line',
      'area-box': 'Box’s centre',
    },
    share: (share: number) => `${Math.round(100 * share)}%`,
    empty: 'Give at least one point some weight.',
    name: ({ kind, size }: { kind: string; size?: number }) =>
      ({
        corners: 'The square',
        ring: `${size} thin slices`,
        hexagon: 'The hexagon',
        rectangle: 'The rectangle',
      })[kind] ?? 'Their new trick',
    measure: 'as played',
    patch: (letter: string) => `Your patch in ${letter}`,
    soFar: 'in these two',
    ready: 'Both worlds are held down. Now let the liars try all their tricks.',
    isPlayed:
      'Both are real rounds, in which the whole crew uses your blend. “Attack it” tries many more. If one is worse, it takes a world’s place.',
    gap: 'The score is the worst round that our attacks found. Some liar may yet do better, up to what is proved.',
    toLab: 'Write your own in the lab',
  },
  duel: {
    attack: 'Attack it',
    stop: 'Stop',
    trying: (tried: number, attack: string) => `Attack ${formatCount(tried)}: ${attack}`,
    worstRound: (attack: string) => `Worst round: ${attack}`,
    caption: (robots: number, liars: number, ratio: string) =>
      `${counted(robots, 'robot')}, ${counted(liars, 'liar')}: ${ratio} of the circle is left`,
  },
  samples: {
    title: 'Where your rule goes',
    names: {
      right: 'Right triangle',
      slice: 'Thin slice',
      equilateral: 'Equilateral',
      lopsided: 'Lopsided',
      segment: 'Segment',
      point: 'Point',
    },
    exposure: (exposure: number) => `exposure ${formatRatio(exposure, 3)}`,
    outside: 'outside the area',
    onArea: (name: string, cause: string) =>
      cause.replace(/^in round 1 /, `On the sample “${name}” `).replace(/^t/, 'T'),
  },
  lab: {
    editor: 'Your rule, in JavaScript',
    rules: 'Your rules',
    untitled: 'Untitled rule',
    numbered: (title: string, copy: number) => (copy > 1 ? `${title} (${copy})` : title),
    examples: 'New rule',
    fromExample: 'New from an example…',
    remove: 'Delete this rule',
    restore: 'Bring back the deleted rule',
    save: 'Save as a file',
    link: 'Copy link',
    toSandbox: 'Use in sandbox',
    toCompare: 'Compare',
    watch: 'Watch the slowest run',
    watchLeaving: 'Watch it leave',
    runs: 'It runs on every sample. Rules are kept as you type; the first comment is the name.',
    checking: 'Checking…',
    prompt: 'Attack your rule with rings, rectangles and the search, to see where it ranks.',
    ranking: 'Rules by the slowest run found',
    columns: ['Rule', 'Proved at most', 'Attacked up to', 'In one round'],
    notes: {
      leaves: 'leaves its area',
      axes: 'compass',
      reports: 'more messages',
    },
    legend:
      'Attacked: the rate of the slowest eight rounds found. Surviving a search is no proof. A bound on something other than the radius says so, and the radius may shrink less.',
    measures: { radius: '', diameter: 'diameter', turn: 'one side', box: 'each side' },
    noProof: '–',
    slowest: (found: string) => `Slowest run: ${found}.`,
    left: (attack: string) =>
      `A robot left its safe area, against ${attack}. Liars can lead such robots astray.`,
    yours: (title: string) => `Yours: ${title}`,
    blend: 'A blend',
    broke: (guarantee: string) => `Your rule broke the guarantee “${guarantee}”.`,
  },
};
