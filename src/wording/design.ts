// What the last act's own screens and the rule lab say.
import { counted, formatCount, formatPercent, formatRatio } from './numbers.js';

export const designWords = {
  target: {
    you: 'Your target',
    circle: 'Their circle',
    center: 'Its centre',
    q: 'Shared point',
    meeting: 'Meeting point',
    reading: (exposure: number) =>
      `If the robots fill the blue circle and all share the pink corner, you end ${formatPercent(exposure)} of that circle’s radius from the meeting point.`,
    commit: 'Go there',
    short: 'Move towards the pink meeting point. When it jumps back and forth, you are close.',
    heat: 'The map shows the worst case of every point. The colour is strongest at the Jung point.',
    isProved:
      'This is computed over every circle and corner, so liars can do no worse to you here.',
  },
  blend: {
    parts: 'Your blend',
    ingredients: {
      'ball-midpoint': 'Circle’s centre',
      centroid: 'Centre of mass',
      'corner-mean': 'Mean of corners',
      'mid-extremes': 'Longest line’s middle',
      'area-box': 'Box’s centre',
    },
    share: (share: number) => formatPercent(share),
    empty: 'Give at least one point some weight.',
    prompt: 'Mix a rule with the sliders. Then let the computer attack it, and watch here.',
    short: (attack: string) =>
      `The worst was ${attack}, as pictured. Mix in a point that would land nearer the middle there.`,
    gap: 'Some liar may yet do better than our search, up to what is proved.',
    toLab: 'Write your own in the lab',
    legend: 'The gold dot is where your rule goes. The ring is the circle’s centre.',
    samples: 'Where your rule goes',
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
      'Attacked: the rate of the slowest eight rounds found. Surviving a search is no proof. A bound on something else than the radius says so, and the radius may shrink less.',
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
