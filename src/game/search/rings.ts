import type { Strategy } from '../../adversary/situation.js';
import { range } from '../../basics/lists.js';
import { hexagonAttack, ringAttack } from '../../frozen/adversaries/strategies/rings.js';
import { situationAfter } from '../../simulation/forecast.js';
import { bestOf, emptyLine, extend, type AttackRequest, type Line } from './line.js';

/** The searches use four teams at most, and these attacks need six liars or more. */
export const FEWEST_FOR_RINGS = 6;

export function* searchRings(request: AttackRequest): Generator<void, Line> {
  const play = (strategy: Strategy) =>
    range(request.rounds).reduce(
      (line) => extend(request, line, strategy(situationAfter(request.scenario, line.history))),
      emptyLine(request),
    );
  const hexagon = play(hexagonAttack);
  yield;
  return bestOf([hexagon, play(ringAttack)]);
}
