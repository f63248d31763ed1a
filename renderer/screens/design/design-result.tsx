import type { ComponentChildren } from 'preact';
import { useEffect } from 'preact/hooks';
import { CAMPAIGN } from '../../../src/game/campaign/campaign.js';
import { withResult } from '../../../src/game/campaign/progress.js';
import { scoreFor } from '../../../src/game/goals/design.js';
import { starsFor, type Level } from '../../../src/game/levels/level.js';
import type { Scenario } from '../../../src/simulation/scenario.js';
import { words } from '../../../src/wording/app.js';
import { levelText } from '../../../src/wording/stories.js';
import { playerName, saveCredited } from '../../export/save.js';
import { useLateConfirm } from '../../input/commands.js';
import { progress } from '../../state/saved.js';
import { playSound } from '../../state/sound.js';
import { Button } from '../../widgets/controls.js';
import { PlayerName } from '../../widgets/export-dialog.js';
import { useOnward } from '../level/onward.js';
import { Verdict } from '../level/result.js';

const say = words.level;

interface Props {
  level: Level;
  ratio: number;
  whyShort: string;
  replay: (player?: string) => Scenario;
  onRetry: () => void;
  /** In a playlist, which earns no stars. */
  isShown: boolean;
  /** The mathematics, which waits behind "Tell me more". */
  children?: ComponentChildren;
}

/** Mounted when a target or a blend has been judged. It records the result, and shows it. */
export function DesignResult({
  level,
  ratio,
  whyShort,
  replay,
  onRetry,
  isShown,
  children,
}: Props) {
  const score = scoreFor(ratio);
  const stars = starsFor(level, score);
  useEffect(() => {
    playSound(stars > 0 ? 'win' : 'lose');
    if (!isShown) progress.update((old) => withResult(CAMPAIGN, old, level, { rate: 0, score }));
  }, []);
  const { debrief, more } = levelText(level.id);
  const retry = { label: say.retry, onPick: onRetry };
  const onward = useOnward(level);
  const main = stars > 0 ? onward : retry;
  useLateConfirm(main.onPick);
  return (
    <section class="card result judged" aria-label={say.verdicts[stars]} data-testid="result">
      <Verdict level={level} score={score} stars={stars} />
      {stars < 3 ? <p class="price">{whyShort}</p> : <p>{debrief}</p>}
      <div class="row end">
        {main !== retry && <Button label={retry.label} command="restart" onClick={retry.onPick} />}
        <Button label={main.label} command="confirm" isPrimary onClick={main.onPick} />
      </div>
      <details class="more-maths">
        <summary>{words.worlds.more}</summary>
        {stars === 3 && <p>{more}</p>}
        {children}
      </details>
      <details>
        <summary class="quiet">{say.keep}</summary>
        <PlayerName />
        <Button
          label={words.export.replay}
          onClick={() => void saveCredited(replay(playerName()), level.id)}
        />
      </details>
    </section>
  );
}
