import type { PlannedAction } from '../../src/game/planning/plan.js';
import type { Scenario } from '../../src/simulation/scenario.js';
import { words } from '../../src/wording/app.js';
import type { LiarLook } from '../scene/picture.js';
import { actionName } from './names.js';

export const liarLooks = (
  plan: readonly PlannedAction[],
  driven = -1,
  scenario?: Scenario,
): LiarLook[] =>
  plan.map(({ liar, at, audience }, index) => ({
    at,
    audience,
    name: words.arena.liar(actionName(plan, index), scenario?.corrupted?.[liar ?? -1]?.name),
    kind: liar === null ? 'delay' : 'liar',
    isDriven: index === driven,
  }));
