import { angleFrom, gapBetween, type ScreenPoint } from './screen-point.js';

/** The ship's beam: how far it reaches, in arena units, and half its angle. */
export const BEAM = { length: 250, spread: 0.2 };

/** The signed turn from one angle to another, the short way round. */
export const turnBetween = (from: number, to: number): number =>
  Math.atan2(Math.sin(to - from), Math.cos(to - from));

/** The indices of the bodies whose centres are in the beam, or within `margin` of it. */
export const inBeam = (
  ship: ScreenPoint,
  heading: number,
  bodies: readonly ScreenPoint[],
  margin = 0,
): number[] =>
  bodies.flatMap((body, index) =>
    gapBetween(ship, body) <= BEAM.length + margin &&
    Math.abs(turnBetween(heading, angleFrom(ship, body))) <=
      BEAM.spread + Math.atan2(margin, gapBetween(ship, body))
      ? index
      : [],
  );
