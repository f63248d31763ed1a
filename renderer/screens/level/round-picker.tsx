import { Pencil, TriangleAlert } from 'lucide-preact';
import { formatScore, isRate, playScore } from '../../../src/game/goals/goal.js';
import { roundThatLost } from '../../../src/game/help/loss.js';
import type { Level } from '../../../src/game/levels/level.js';
import { words } from '../../../src/wording/app.js';
import { formatPercent } from '../../../src/wording/numbers.js';
import type { Match } from '../../match/match.js';
import { Button } from '../../widgets/controls.js';

const say = words.level;

/** The rounds of a finished run. Picking one reopens it. */
export function RoundPicker({ match, level }: { match: Match; level: Level }) {
  const { rounds } = match.run.value;
  const reopen = (round: number) => match.send({ type: 'reopen', round });
  if (rounds.length === 2)
    return <Button label={say.adjust} icon={Pencil} onClick={() => reopen(1)} />;
  const lost = level.homework ? undefined : roundThatLost(level, rounds, 3);
  const scoreAfter = (round: number) =>
    isRate(level.goal)
      ? formatPercent(rounds[round].ratio ?? 0)
      : formatScore(level.goal, playScore(level.goal, rounds.slice(0, round + 1)));
  return (
    <div class="round-picker" role="group" aria-label={say.reopen}>
      <p class="quiet small">{say.reopen}</p>
      <div>
        {rounds.slice(1).map((_, index) => {
          const [round, score] = [index + 1, scoreAfter(index + 1)];
          const label = say.reopenRound(round, score) + (round === lost ? `. ${say.lostHere}` : '');
          return (
            <button
              key={round}
              type="button"
              class={`button ${round === lost ? 'lost' : ''}`}
              title={label}
              aria-label={label}
              onClick={() => reopen(round)}
            >
              <strong>
                {round}
                {round === lost && <TriangleAlert aria-hidden="true" />}
              </strong>
              {score}
            </button>
          );
        })}
      </div>
    </div>
  );
}
