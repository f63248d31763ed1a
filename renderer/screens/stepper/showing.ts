import type { Flight } from '../../../src/simulation/message-player.js';
import type { Moment } from '../../../src/teaching/stepper/moment.js';
import type { NamedValue } from '../../../src/teaching/stepper/values.js';

/** What every view of the stepper is given. */
export interface Showing {
  moment: Moment;
  values: NamedValue[];
  /** The robot that the code and the diagram follow. */
  focus: number;
  onFocus: (robot: number) => void;
  picked: Flight[];
  onPick: (flights: Flight[]) => void;
}

export const latestArrival = ({ flights, time, outcome }: Moment): Flight | undefined => {
  const arrivals = flights.filter(({ from, to, arrivedAt }) => from !== to && arrivedAt === time);
  return arrivals.length === 1 && !outcome ? arrivals[0] : undefined;
};
