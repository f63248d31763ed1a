import { useEffect, useState } from 'preact/hooks';
import { CAMPAIGN } from '../../../src/formats/levels.js';
import { starsFor, type RatedLevel } from '../../../src/game/level.js';
import { withResult } from '../../../src/game/progress.js';
import { unexpected } from '../../../src/simulation/record.js';
import { words } from '../../../src/wording/app.js';
import { levelText } from '../../../src/wording/stories.js';
import { saveReplay } from '../../export/save.js';
import type { Match } from '../../match/match.js';
import { go } from '../../state/route.js';
import { progress } from '../../state/saved.js';
import { playSound } from '../../state/sound.js';
import { Button } from '../../widgets/controls.js';
import { Dialog } from '../../widgets/dialog.js';
import { PlayerName } from '../../widgets/export-dialog.js';
import { Stars } from '../../widgets/stars.js';
import { enterLevel } from '../campaign.js';

const say = words.level;

/** Mounted when a level's last round has been played. It records the result, and shows it. */
export function Result({ match, level }: { match: Match; level: RatedLevel }) {
  const [isOpen, setIsOpen] = useState(true);
  const run = match.run.value;
  const [isBug, isAssisted] = [unexpected(run).length > 0, match.isAssisted.value];
  const stars = isBug ? 0 : starsFor(level, run.rate);
  const counts = !isBug && !isAssisted;
  useEffect(() => {
    playSound(stars > 0 ? 'win' : 'lose');
    if (counts)
      progress.update(({ bests }) => ({ bests: withResult(bests, level, run.rate ?? 0) }));
  }, []);
  if (!isOpen) return null;

  const next =
    level.act > 0 ? CAMPAIGN.at(CAMPAIGN.findIndex(({ id }) => id === level.id) + 1) : undefined;
  const hasWon = counts && stars > 0;
  const { debrief, hints } = levelText(level.id);
  return (
    <Dialog
      title={isAssisted ? say.demonstration : say.verdicts[stars]}
      onClose={() => setIsOpen(false)}
    >
      <div class="verdict">
        {!isAssisted && <Stars count={stars} />}
        <strong data-testid="score">{words.ending.rate(run.rate)}</strong>
      </div>
      {isBug ? <p class="problem">{words.checks.bug}</p> : <p>{stars > 0 ? debrief : hints[0]}</p>}
      {stars > 0 && level.act === 3 && (
        <p class="price">{say.paidBy(say.prices[level.scenario.broken.at(0) ?? 'rule'])}</p>
      )}
      {isAssisted ? <p class="quiet">{say.noStars}</p> : <PlayerName />}
      {match.mode.value.isPhysical && <p class="quiet">{say.unverifiable}</p>}
      <div class="row end">
        {!isAssisted && (
          <Button label={words.export.replay} onClick={() => void saveReplay(match)} />
        )}
        <Button
          label={say.retry}
          isPrimary={!hasWon}
          autofocus={!hasWon}
          onClick={() => match.send({ type: 'restart' })}
        />
        {hasWon && (
          <Button
            label={next ? say.next : say.back}
            isPrimary
            autofocus
            onClick={() => (next ? enterLevel(next.id) : go({ screen: 'campaign' }))}
          />
        )}
      </div>
    </Dialog>
  );
}
