import { distance } from '../../src/geometry/point.js';
import { claimsByLiar } from '../../src/adversary/move.js';
import type { PlannedAction } from '../../src/game/planning/plan.js';
import { words } from '../../src/wording/app.js';
import { outlookOf } from '../match/core/readings.js';
import { actionName } from '../match/names.js';
import type { Match } from '../match/match.js';
import { layers, toggleLayer } from '../state/display.js';
import { Button } from './controls.js';
import { useReading } from './use-reading.js';

const say = words.plan;
const MOST_CHIPS = 6;

/** The plan but for its places, so that a drag does not redraw the panel on every frame. */
function usePlan(match: Match): PlannedAction[] {
  useReading(match, ({ plan }) => plan.flatMap(({ liar, audience }) => [liar, audience.length]));
  return match.state.plan;
}

function Claim({ match }: { match: Match }) {
  const [{ at, audience }, { center, radius, positions }] = [
    match.action.value!,
    match.current.value,
  ];
  return <>{say.claim(distance(at, center) / radius, audience.length, positions.length)}</>;
}

function Chips({ match }: { match: Match }) {
  const [plan, driven] = [usePlan(match), match.driven.value];
  const first = Math.max(0, Math.min(driven - MOST_CHIPS / 2, plan.length - MOST_CHIPS));
  return (
    <div class="chips" role="group" aria-label={say.pick}>
      {plan.slice(first, first + MOST_CHIPS).map(({ audience }, offset) => {
        const name = actionName(plan, first + offset);
        return (
          <button
            key={name}
            type="button"
            class="chip"
            aria-label={say.action(name, audience.length)}
            aria-pressed={first + offset === driven}
            onClick={() => match.send({ type: 'choose', index: first + offset })}
          >
            {name}
          </button>
        );
      })}
    </div>
  );
}

function Search({ match }: { match: Match }) {
  const search = useReading(match, (state) => state.search);
  if (!search) return null;
  return (
    <div class="search">
      <label>
        {say.searching(search.rate)}
        <progress value={search.share} />
      </label>
      <Button label={words.cancel} onClick={() => match.send({ type: 'cancelSearch' })} />
    </div>
  );
}

export function SuggestButton({ match }: { match: Match }) {
  const isSearching = useReading(match, ({ search }) => search !== null);
  return (
    <Button
      label={say.suggest}
      command="suggest"
      disabled={match.phase.value !== 'plan' || match.isOver.value || isSearching}
      onClick={() => match.send({ type: 'suggest' })}
    />
  );
}

function LinkButtons({ match }: { match: Match }) {
  const [plan, { send }] = [usePlan(match), match];
  const { teams, order } = useReading(match, ({ links }) => links);
  return (
    <>
      {new Set(plan.flatMap(({ liar }) => liar ?? [])).size > 1 && (
        <Button
          label={say.team}
          command="team"
          isOn={teams.length > 0}
          onClick={() => send({ type: 'team' })}
        />
      )}
      <Button
        label={say.mirror}
        command="mirror"
        isOn={order > 1}
        onClick={() => send({ type: 'mirror' })}
      />
      {order > 1 && (
        <Button label={say.order(order)} onClick={() => send({ type: 'mirrorOrder' })} />
      )}
    </>
  );
}

export function PlanPanel({ match, isPlain }: { match: Match; isPlain?: boolean }) {
  const { send, spec } = match;
  const plan = usePlan(match);
  const action = plan.at(match.driven.value);
  const twoFaced = useReading(
    match,
    (state) =>
      [...claimsByLiar(outlookOf(state)?.move ?? [])].find(([, claims]) => claims.length > 1)?.[0],
  );
  const isSearching = useReading(match, ({ search }) => search !== null);
  if (!action) return null;
  const { positions } = match.current.value;
  const isClosed = match.phase.value !== 'plan' || match.isOver.value;
  const isTwoFaced = plan.filter(({ liar }) => liar !== null && liar === action.liar).length > 1;
  const stopped = spec.scenario.broken.length === 0 ? twoFaced : undefined;
  return (
    <section class="card">
      <div class="spread">
        <h2>{spec.scenario.byzantine > 0 ? say.title : say.delays}</h2>
        {plan.length > 1 && <Chips match={match} />}
      </div>
      {!match.isOver.value && (
        <p class="quiet" data-testid="claim">
          {isPlain ? (
            say.heardBy(
              plan.length > 1 ? actionName(plan, match.driven.value) : null,
              action.audience.length,
              positions.length,
            )
          ) : (
            <Claim match={match} />
          )}
        </p>
      )}
      <div class="tools">
        {spec.level?.scenario.maxRounds !== 1 && (
          <Button
            label={say.repeat}
            command="repeat"
            disabled={isClosed || match.shown.value === 0}
            onClick={() => send({ type: 'repeat' })}
          />
        )}
        {plan.length > 1 && <LinkButtons match={match} />}
        <Button
          label={say.everyone}
          command="toggleAll"
          disabled={isClosed}
          onClick={() => send({ type: 'tellAll' })}
        />
        {!spec.level && <SuggestButton match={match} />}
        {spec.level && !isPlain && (
          <Button
            label={words.wall.button}
            command="wall"
            isOn={layers.value.includes('witness')}
            onClick={() => toggleLayer('witness')}
          />
        )}
        {!spec.level && (
          <Button
            label={say.autopilot}
            disabled={isClosed || isSearching}
            onClick={() => send({ type: 'autopilot' })}
          />
        )}
        {!spec.level && action.liar !== null && (
          <Button
            label={say.secondClaim}
            isOn={isTwoFaced}
            disabled={isClosed}
            onClick={() => send({ type: 'secondClaim' })}
          />
        )}
      </div>
      <Search match={match} />
      {stopped !== undefined && <p class="quiet">{say.stopped(words.liarLetter(stopped))}</p>}
    </section>
  );
}
