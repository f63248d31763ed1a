// What the checks say when a guarantee falls.
import { counted, formatLength, formatRatio, shortList } from './numbers.js';

const MEASURES = {
  radius: 'The radius',
  diameter: 'The diameter',
  turn: "The range of this round's coordinate",
  box: 'The range of a coordinate',
};

export const findings = {
  guarantees: {
    consistency: 'one value per sender',
    completeness: 'every correct value heard',
    'common-core': 'a common core',
    reports: 'reports hold every correct value',
    'non-empty': 'a safe area for everyone',
    'area-in-hull': 'safe areas lie in the hull',
    'area-in-ball': 'safe areas lie in the ball',
    diameter: 'the ball holds a diameter of each local ball',
    'safe-area': 'moves stay in the safe area',
    'shared-point': 'safe areas share a point',
    witness: 'the proof’s point and ball',
    hull: 'moves stay in the hull',
    box: 'moves stay in the box',
    contraction: 'the promised rate',
    estimate: 'a sound estimate',
    agreement: 'agreement within ε',
    termination: 'every robot halts',
  },
  consistency: (robot: number, sender: number, robots: number) =>
    `Robot ${robot} accepted a second, different value from ${sender < robots ? `robot ${sender}` : `liar ${sender - robots}`}.`,
  completeness: (robot: number, missing: number) =>
    `Robot ${robot} did not accept the position of robot ${missing}.`,
  commonCore: (size: number, needed: number) =>
    `The views have only ${counted(size, 'value')} in common, not ${needed}.`,
  stuck: (robots: number[]) =>
    `Stuck with too few values or an empty safe area: ${robots.length === 1 ? 'robot' : 'robots'} ${shortList(robots)}.`,
  falseReport: (robot: number) => `Robot ${robot} accepted a report that lacks a correct value.`,
  refusedReport: (robot: number, sender: number) =>
    `Robot ${robot} did not accept the report of robot ${sender}.`,
  areaLeftHull: (robot: number) =>
    `A safe area of robot ${robot} reaches outside the hull of the correct robots.`,
  areaLeftBall: (robot: number) =>
    `The safe area of robot ${robot} reaches outside the ball of the correct robots.`,
  noDiameter: (robot: number) =>
    `No diameter of robot ${robot}'s ball lies in the ball of the correct robots.`,
  leftArea: (robot: number) => `Robot ${robot} went to a point outside its safe area.`,
  noWitness: 'The safe areas share a point, but not the one that the proof picks.',
  leftWitness: (robot: number) => `Robot ${robot} went outside the ball that the proof gives.`,
  noSharedPoint: 'The safe areas have no point in common.',
  leftHull: (robot: number) => `Robot ${robot} left the hull of the correct robots.`,
  leftBox: (robot: number) => `Robot ${robot} left the box around the correct robots.`,
  contraction: (measure: keyof typeof MEASURES, ratio: number, rate: number) =>
    `${MEASURES[measure]} came to ${formatRatio(ratio, 6)} of what it was, above the promised ${formatRatio(rate, 6)}.`,
  estimate: (robot: number, radius: number, least: number, most: number) =>
    `Robot ${robot} estimated a radius of ${formatLength(radius)}, outside ${formatLength(least)} to ${formatLength(most)}.`,
  disagreement: (radius: number, epsilon: number) =>
    `The robots stopped at a radius of ${formatLength(radius)}, above ε = ${formatLength(epsilon)}.`,
  neverHalted: (robot: number) => `Robot ${robot} never got to halt.`,
};
