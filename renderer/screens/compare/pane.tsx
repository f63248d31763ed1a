import { useComputed } from '@preact/signals';
import { claimsOf } from '../../../src/adversary/move.js';
import { planOf } from '../../../src/game/planning/plan.js';
import { FRAMINGS, isClose } from '../../../src/physics/lens.js';
import { words } from '../../../src/wording/app.js';
import { liarLooks } from '../../match/looks.js';
import type { Picture } from '../../scene/picture.js';
import {
  cameraAt,
  configurationGraphics,
  outcomeGraphics,
  robotLooks,
} from '../../scene/round-graphics.js';
import { layers } from '../../state/display.js';
import { Arena } from '../../widgets/arena.js';
import { ruleTitle } from '../../work/own-rules.js';
import { comparison, type Entrant } from './comparison.js';

const roundOf = ({ run }: Entrant) => Math.min(comparison.shown.value, run.rounds.length - 1);

function pictureOf(entrant: Entrant, field: Entrant[]): Picture {
  const { rounds } = entrant.run;
  const index = roundOf(entrant);
  const [now, next] = [rounds[index], rounds.at(index + 1) ?? null];
  // One scale for all, so that a faster rule looks smaller. A rule that flies apart gets its own.
  const radii = field
    .filter(({ run }) => run.rounds.length > comparison.shown.value)
    .map((other) => cameraAt(other.run.rounds, roundOf(other)).radius);
  const radius =
    Math.max(now.radius, ...radii.filter((each) => each <= rounds[0].radius)) ||
    cameraAt(rounds, index).radius;
  const camera = { center: now.center, radius };
  const isNear = field.every((other) => {
    const [before, after] = other.run.rounds.slice(roundOf(other));
    return claimsOf(after?.move ?? []).every(({ at }) => isClose({ ...before, radius }, at));
  });
  return {
    camera,
    framing: isNear ? FRAMINGS.close : FRAMINGS.open,
    isPlain: true,
    robots: robotLooks(now.positions, next).map((look) =>
      Object.assign(look, { name: '', tag: '' }),
    ),
    liars: liarLooks(
      planOf(next?.move ?? [], now, []).map(({ liar, at }) => ({ liar, at, audience: [] })),
    ).map((look) => Object.assign(look, { name: '' })),
    graphics: [
      ...configurationGraphics(rounds, index, layers.value),
      ...(next ? outcomeGraphics(now, next, { layers: layers.value }) : []),
    ],
  };
}

export function Pane({ entrant, field }: { entrant: Entrant; field: Entrant[] }) {
  const picture = useComputed(() => pictureOf(entrant, field));
  const { ratio, radius } = entrant.run.rounds[roundOf(entrant)];
  const name = ruleTitle(entrant.rule);
  return (
    <section class="pane">
      <h2>
        {name} <small>{words.compare.ratio(ratio, radius)}</small>
      </h2>
      <Arena picture={picture} label={name} />
    </section>
  );
}
