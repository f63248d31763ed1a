import { claimsOf, shovesOf } from '../adversary/move.js';
import { syncLiars } from '../adversary/sync-liars.js';
import { isFinitePoint } from '../geometry/point.js';
import type { Setup } from '../protocol/setup.js';
import { runLockStep } from '../protocol/sync/lock-step.js';
import { allLetters, type Inbox, type Letter } from '../protocol/sync/messages.js';
import { SyncRobot } from '../protocol/sync/robot.js';
import { takeDecision, type Delivery, type Network, type Planner } from './network.js';
import type { Scenario } from './scenario.js';

function outline(letter: Letter, to: number): Delivery {
  const { kind, from } = letter;
  if (kind === 'send') return { kind, from, to, about: [from], value: letter.value };
  return { kind, from, to, about: letter.pairs.map((pair) => pair.from) };
}

export function syncNetwork(
  scenario: Scenario,
  setup: Setup,
  plan: Planner,
  shareBroadcasts?: boolean,
): Network {
  const robots = scenario.robots.map((start) => new SyncRobot(setup, start));
  return {
    robots,
    playRound(round, watch) {
      const { situation, move } = plan(
        round,
        robots.map((robot) => robot.value),
      );
      setup.areas.expect([
        ...situation.positions,
        ...claimsOf(move)
          .map(({ at }) => at)
          .filter(isFinitePoint),
      ]);
      const onDelivery = (to: number, inbox: Inbox) => {
        for (const letter of allLetters(inbox)) watch?.(outline(letter, to));
      };
      const broadcasts = runLockStep(
        robots.map((robot) => (robot.terminated ? null : robot.playRound(round))),
        syncLiars(situation, move, scenario.adversary.tricks ?? []),
        { shareBroadcasts, onDelivery: watch && onDelivery },
      );
      for (const { shoved, at } of shovesOf(move)) robots[shoved].value = at;
      const decisions = robots.map((robot) => takeDecision(robot, round));
      return { move, decisions, messages: broadcasts * setup.n, lead: 0 };
    },
  };
}
