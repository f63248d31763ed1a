// What is said of rules and of attacks on them, in the app and on the command line.
import { counted, formatLength, formatRatio } from './numbers.js';

interface NamedAttack {
  kind: keyof typeof ATTACKS;
  size?: number;
}

const ATTACKS = {
  corners: () => 'the corner attack',
  ring: (corners = 0) => `a ring of ${corners}`,
  hexagon: () => 'the hexagon',
  rectangle: (degrees = 0) => `a ${formatLength(degrees, 3)}° rectangle`,
  triangle: () => 'a triangle',
  huddle: () => 'the far huddle',
  reports: () => 'false reports',
  search: () => 'the search',
};
const MEASURES = {
  radius: 'of the radius',
  diameter: 'of the diameter',
  turn: 'of one side in turn',
  box: 'of each side',
};
const SOURCES = {
  paper: 'the paper',
  published: 'published',
  project: 'our proof, not peer reviewed',
};

const attack = ({ kind, size }: NamedAttack): string => ATTACKS[kind](size);

export const ruleWords = {
  attack,
  measures: MEASURES,
  sources: SOURCES,
  figures: {
    proved: 'Proved at most',
    attacked: 'Attacked up to',
    attackedRound: 'Attacked up to, in one round',
    attackedRun: (rounds: number) => `Attacked up to, over ${counted(rounds, 'round')}`,
    area: 'Safe area',
  },
  unproven: 'nothing is proved',
  proven: (
    proven: { bound: number; measure: keyof typeof MEASURES; by: keyof typeof SOURCES } | null,
  ): string =>
    proven
      ? `${formatRatio(proven.bound)} ${MEASURES[proven.measure]} (${SOURCES[proven.by]})`
      : ruleWords.unproven,
  found: (value: number, by: NamedAttack) => `${formatRatio(value)}, by ${attack(by)}`,
  keptToArea: 'never left in these attacks',
  leftArea: (by: NamedAttack) => `left, against ${attack(by)}`,
  notAProof: (tried: number) =>
    `That is the worst of ${counted(tried, 'attack')}. A rule that survives them is not thereby proved.`,
};
