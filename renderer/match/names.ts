// What the board calls a plan's actions. A robot's tag and its diamond must read the same.
import type { PlannedAction } from '../../src/game/planning/plan.js';
import { words } from '../../src/wording/app.js';

export function actionName(plan: readonly PlannedAction[], index: number): string {
  const { liar } = plan[index];
  const earlier = plan.slice(0, index).filter((action) => action.liar === liar).length;
  return liar === null
    ? words.arena.delay(earlier)
    : words.liarLetter(liar) + '′'.repeat(Math.min(3, earlier));
}

/** A lone liar needs no letter. */
export function nameOfHeard(plan: readonly PlannedAction[], heard: readonly number[]): string {
  if (heard.length === 0)
    return words.diamond[plan.some(({ liar }) => liar !== null) ? 'noLie' : 'none'];
  if (plan.length === 1 && plan[0].liar !== null) return words.diamond.lie;
  return words.diamond.letters(heard.map((index) => actionName(plan, index)));
}
