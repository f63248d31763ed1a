// Attacks that are aimed at one rival rule.
import type { MessageAdversary } from '../../../adversary/adversary.js';
import { FAR, type Strategy } from '../../../adversary/situation.js';
import { maxBy, range } from '../../../basics/lists.js';
import { groupByPlace } from '../../../geometry/huddles.js';
import { along, distance, mean, subtract, unit } from '../../../geometry/point.js';

/**
 * For `box-midpoint`, on an asynchronous network. The others drop the outlying huddle as if it lied.
 * It alone hears every liar from far behind it, and so drops the liars instead.
 */
export const huddleAttack: Strategy = ({ positions, ball, liars }) => {
  const middle = mean(positions);
  const to = maxBy(groupByPlace(positions), ([robot]) => distance(positions[robot], middle));
  const at = along(ball.center, unit(subtract(positions[to[0]], middle)), FAR * ball.radius);
  return range(liars).map((from) => ({ from, at, to }));
};

/**
 * For `vaidya-garg`, on a synchronous network. The liars keep silent until the reports, and then
 * report to each robot the correct values and their own at that robot's position.
 */
export const reportAttack = (base: MessageAdversary): MessageAdversary => ({
  ...base,
  onBroadcast(broadcasts, network) {
    base.onBroadcast?.(broadcasts, network);
    const { liars, robots } = network;
    const message = broadcasts.at(0)?.message;
    if (message?.kind !== 'report') return;
    const correct = message.pairs.filter(({ from }) => robots.includes(from));
    for (const { from: robot, value } of correct) {
      const pairs = [...correct, ...liars.map((from) => ({ from, value }))];
      for (const liar of liars) network.send(liar, { kind: 'report', pairs }, [robot]);
    }
  },
});
