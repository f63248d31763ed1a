/** The parts of a round's picture that can be switched on and off. */
export const LAYER_NAMES = [
  'ball',
  'hull',
  'areas',
  'areaBalls',
  'targets',
  'nextBall',
  'witness',
  'trails',
] as const;
export type Layer = (typeof LAYER_NAMES)[number];

export const USUAL_LAYERS: Layer[] = [
  'ball',
  'areas',
  'areaBalls',
  'targets',
  'nextBall',
  'trails',
];
