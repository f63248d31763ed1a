// A wave's sounds, sparks and jolts. Nothing here bears on the score.
import { computed, effect, untracked } from '@preact/signals';
import { roundScore } from '../../../src/frozen/starts/arcade.js';
import { words } from '../../../src/wording/app.js';
import type { ArenaView } from '../../canvas/arena-view.js';
import type { Sparks } from '../../canvas/sparks.js';
import { historyOf } from '../../match/core/state.js';
import type { Match } from '../../match/match.js';
import { reducesMotion } from '../../state/display.js';
import { playSound } from '../../state/sound.js';

/** The seconds left at which the clock ticks. It quickens as the ring closes. */
const BEATS = [6, 5, 4, 3, 2.5, 2, 1.5, 1, 0.75, 0.5, 0.25];

export function burst(view: ArenaView, ...sparks: Parameters<Sparks['burst']>): void {
  if (!reducesMotion.peek()) view.sparks.burst(...sparks);
}

export function shake({ host }: ArenaView, pixels: number): void {
  if (reducesMotion.peek()) return;
  const offsets = [1, -0.7, 0.4, 0].map(
    (share) => `${share * pixels}px ${(-share * pixels) / 2}px`,
  );
  host.animate({ translate: offsets }, 200);
}

/** Runs until the result is called. */
export function putOnShow(match: Match, view: ArenaView, wave: number): () => void {
  const level = match.spec.level!;
  const robots = level.scenario.robots.length;
  const spotOf = (body: number) => view.motion.world.bodies[body].position;
  const beat = computed(() => {
    const left = level.seconds! * (1 - match.progress.value);
    return match.phase.value === 'plan' ? BEATS.findLast((each) => each >= left) : undefined;
  });
  const scoredBefore = match.shown.peek();

  function showClaim(): void {
    burst(view, spotOf(robots), 'liar', 36, 150);
    for (const robot of match.state.plan[0].audience) burst(view, spotOf(robot), 'liar', 10, 60);
    shake(view, 4);
  }

  function showScore(): void {
    const { points, hasHitFlag, hasMet } = roundScore(level, wave, historyOf(match.state));
    if (hasMet) {
      burst(view, spotOf(0), 'robot', 70, 260);
      shake(view, 14);
      playSound('lose');
      return;
    }
    const text = `${hasHitFlag ? `${words.arcade.lured} ` : ''}${words.arcade.points(points)}`;
    view.sparks.say(text, hasHitFlag ? 'star' : 'text');
    if (hasHitFlag) burst(view, spotOf(robots), 'star', 40, 170);
    if (match.isOver.value) playSound('win');
    else if (hasHitFlag) playSound('bonus');
  }

  const stops = [
    effect(() => {
      const left = beat.value;
      if (left !== undefined) untracked(() => playSound(left > 1 ? 'tick' : 'lateTick'));
    }),
    effect(() => {
      if (match.phase.value === 'broadcast') untracked(showClaim);
    }),
    effect(() => {
      if (match.shown.value > scoredBefore) untracked(showScore);
    }),
  ];
  return () => stops.forEach((stop) => stop());
}
