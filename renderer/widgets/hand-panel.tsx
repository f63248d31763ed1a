import { distance } from '../../src/geometry/point.js';
import { claimsByLiar } from '../../src/adversary/move.js';
import { words } from '../../src/wording/app.js';
import type { Advisor } from '../match/advisor.js';
import { pawnName } from '../match/match-picture.js';
import type { Match } from '../match/match.js';
import { Button } from './controls.js';

const say = words.hand;
const MOST_CHIPS = 6;

function Chips({ match: { driver } }: { match: Match }) {
  const hand = driver.hand.value;
  const first = Math.max(0, Math.min(driver.driven - MOST_CHIPS / 2, hand.length - MOST_CHIPS));
  return (
    <div class="chips" role="group" aria-label={say.pick}>
      {hand.slice(first, first + MOST_CHIPS).map(({ audience }, offset) => {
        const name = pawnName(hand, first + offset);
        return (
          <button
            key={name}
            type="button"
            class="chip"
            aria-label={say.pawn(name, audience.length)}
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

export function HandPanel({ match, advisor }: { match: Match; advisor: Advisor }) {
  const { driver, spec } = match;
  const { pawn } = driver;
  if (!pawn) return null;
  const { center, radius, positions } = match.current.value;
  const isClosed = !match.isPlanning || match.isOver.value;
  const isSearching = advisor.search.value !== null;
  const isTwoFaced =
    driver.hand.value.filter(({ liar }) => liar !== null && liar === pawn.liar).length > 1;
  const stopped =
    spec.scenario.broken.length === 0 &&
    [...claimsByLiar(match.outlook.value?.round.move ?? [])].find(
      ([, claims]) => claims.length > 1,
    );
  return (
    <section class="card">
      <div class="spread">
        <h2>{spec.scenario.byzantine > 0 ? say.title : say.holds}</h2>
        <Chips match={match} />
      </div>
      {!match.isOver.value && (
        <p class="quiet" data-testid="claim">
          {say.claim(distance(pawn.at, center) / radius, pawn.audience.length, positions.length)}
        </p>
      )}
      <div class="tools">
        <Button
          label={say.repeat}
          command="repeat"
          disabled={isClosed || match.shown.value === 0}
          onClick={() => match.repeatLast()}
        />
        {driver.hand.value.length > 1 && (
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
        {!spec.level && pawn.liar !== null && (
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
