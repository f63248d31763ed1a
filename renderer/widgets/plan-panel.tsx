import { distance } from '../../src/geometry/point.js';
import { claimsByLiar } from '../../src/adversary/move.js';
import { words } from '../../src/wording/app.js';
import type { Advisor } from '../match/advisor.js';
import { actionName } from '../match/match-picture.js';
import type { Match } from '../match/match.js';
import { Button } from './controls.js';

const say = words.plan;
const MOST_CHIPS = 6;

function Chips({ match: { driver } }: { match: Match }) {
  const plan = driver.plan.value;
  const first = Math.max(0, Math.min(driver.driven - MOST_CHIPS / 2, plan.length - MOST_CHIPS));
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
            aria-pressed={first + offset === driver.driven}
            onClick={() => driver.choose(first + offset)}
          >
            {name}
          </button>
        );
      })}
    </div>
  );
}

function Search({ advisor }: { advisor: Advisor }) {
  const search = advisor.search.value;
  if (!search) return null;
  return (
    <div class="search">
      <label>
        {say.searching(search.rate)}
        <progress value={search.share} />
      </label>
      <Button label={words.cancel} onClick={() => advisor.cancel()} />
    </div>
  );
}

export function PlanPanel({ match, advisor }: { match: Match; advisor: Advisor }) {
  const { driver, spec } = match;
  const { action } = driver;
  if (!action) return null;
  const { center, radius, positions } = match.current.value;
  const isClosed = !match.isPlanning || match.isOver.value;
  const isSearching = advisor.search.value !== null;
  const isTwoFaced =
    driver.plan.value.filter(({ liar }) => liar !== null && liar === action.liar).length > 1;
  const stopped =
    spec.scenario.broken.length === 0 &&
    [...claimsByLiar(match.outlook.value?.round.move ?? [])].find(
      ([, claims]) => claims.length > 1,
    );
  return (
    <section class="card">
      <div class="spread">
        <h2>{spec.scenario.byzantine > 0 ? say.title : say.delays}</h2>
        <Chips match={match} />
      </div>
      {!match.isOver.value && (
        <p class="quiet" data-testid="claim">
          {say.claim(
            distance(action.at, center) / radius,
            action.audience.length,
            positions.length,
          )}
        </p>
      )}
      <div class="tools">
        <Button
          label={say.repeat}
          command="repeat"
          disabled={isClosed || match.shown.value === 0}
          onClick={() => match.repeatLast()}
        />
        {driver.plan.value.length > 1 && (
          <Button
            label={say.mirror}
            command="mirror"
            isOn={driver.isMirroring.value}
            onClick={() => driver.toggleMirror()}
          />
        )}
        <Button
          label={say.everyone}
          command="toggleAll"
          disabled={isClosed}
          onClick={() => driver.toggleAll()}
        />
        <Button
          label={say.suggest}
          command="suggest"
          disabled={isClosed || isSearching}
          onClick={() => void advisor.suggest()}
        />
        {!spec.level && (
          <Button
            label={say.autopilot}
            disabled={isClosed || isSearching}
            onClick={() => void advisor.autopilot()}
          />
        )}
        {!spec.level && action.liar !== null && (
          <Button
            label={say.secondClaim}
            isOn={isTwoFaced}
            disabled={isClosed}
            onClick={() => driver.toggleSecondClaim()}
          />
        )}
      </div>
      <Search advisor={advisor} />
      {stopped && <p class="quiet">{say.stopped(words.liarLetter(stopped[0]))}</p>}
    </section>
  );
}
