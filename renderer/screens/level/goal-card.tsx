import { ArrowLeft, Star } from 'lucide-preact';
import { useState } from 'preact/hooks';
import type { Move } from '../../../src/adversary/move.js';
import { parseScenario } from '../../../src/formats/scenario.js';
import type { RatedLevel } from '../../../src/game/level.js';
import { words } from '../../../src/wording/app.js';
import { levelText } from '../../../src/wording/stories.js';
import type { Match } from '../../match/match.js';
import { layers, toggleLayer } from '../../state/display.js';
import { go } from '../../state/route.js';
import { Button } from '../../widgets/controls.js';

const say = words.level;

const REPLAYS = import.meta.glob('../../../assets/{solutions,records}/*.json', {
  eager: true,
  import: 'default',
});

function shippedReplay(folder: 'solutions' | 'records', id: string) {
  const data = REPLAYS[`../../../assets/${folder}/${id}.json`];
  return data ? parseScenario(data) : null;
}

export function GoalCard({ match, level }: { match: Match; level: RatedLevel }) {
  const [hintsGiven, setHintsGiven] = useState(0);
  const { title, goal, hints } = levelText(level.id);
  const record = shippedReplay('records', level.id);
  const solution = (): Move[] =>
    match.spec.solution ?? shippedReplay('solutions', level.id)?.adversary.rounds ?? [];
  return (
    <section class="card goal">
      <div class="picker">
        <Button
          label={say.back}
          icon={ArrowLeft}
          iconOnly
          onClick={() => go({ screen: 'campaign' })}
        />
        <h2>{title}</h2>
      </div>
      <p>{goal}</p>
      <ol class="thresholds">
        {level.stars.map((rate, index) => (
          <li key={rate}>
            <span class="stars" role="img" aria-label={words.campaign.stars(index + 1)}>
              {level.stars.slice(0, index + 1).map((each) => (
                <Star key={each} class="earned" />
              ))}
            </span>
            {rate}
          </li>
        ))}
      </ol>
      {record && <p class="quiet">{say.bestKnown(record.rate ?? null)}</p>}
      <div class="row">
        <Button
          label={say.hint(hintsGiven, hints.length)}
          disabled={hintsGiven === hints.length}
          onClick={() => setHintsGiven(hintsGiven + 1)}
        />
        <Button
          label={say.showMe}
          onClick={() => match.send({ type: 'demonstrate', moves: solution() })}
        />
        {level.act < 3 && (
          <Button
            label={say.wall}
            command="wall"
            isOn={layers.value.includes('witness')}
            onClick={() => toggleLayer('witness')}
          />
        )}
      </div>
      <div aria-live="polite" class="hints">
        {hints.slice(0, hintsGiven).map((hint) => (
          <p key={hint}>{hint}</p>
        ))}
      </div>
    </section>
  );
}
