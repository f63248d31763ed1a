import { useContext, useEffect } from 'preact/hooks';
import { dayOfDaily } from '../../../src/frozen/starts/daily.js';
import { CAMPAIGN } from '../../../src/game/campaign/campaign.js';
import { withResult } from '../../../src/game/campaign/progress.js';
import {
  formatScore,
  isPrediction,
  isRate,
  playScore,
  scoreOf,
} from '../../../src/game/goals/goal.js';
import { brokenPillarOf } from '../../../src/game/help/pillar.js';
import { starsFor, type Level } from '../../../src/game/levels/level.js';
import { whyShort } from '../../../src/game/levels/setback.js';
import { unexpected, type Round } from '../../../src/simulation/record.js';
import { words } from '../../../src/wording/app.js';
import { levelText } from '../../../src/wording/stories.js';
import { replayOfMatch, saveReplay } from '../../export/save.js';
import { useLateConfirm } from '../../input/commands.js';
import { mayReopen } from '../../match/core/refitting.js';
import type { MatchPicture } from '../../match/match-picture.js';
import type { Match } from '../../match/match.js';
import { complain, notify } from '../../state/notices.js';
import { progress } from '../../state/saved.js';
import { SlideContext } from '../../state/slide.js';
import { playSound } from '../../state/sound.js';
import { Button } from '../../widgets/controls.js';
import { PlayerName } from '../../widgets/export-dialog.js';
import { Stars } from '../../widgets/stars.js';
import { bestRun, keepRun } from '../../work/homework.js';
import { Voice } from '../campaign/figures.js';
import { scoreTitle } from './goal-gauge.js';
import { useOnward } from './onward.js';
import { Rivals } from './rivals.js';
import { RoundPicker } from './round-picker.js';
import { TellMore } from './tell-more.js';

const say = words.level;

function whatIsKept({ id, homework, goal }: Level, score: number): string {
  const kept = bestRun(homework!.seed, homework!.student, id)?.score ?? score;
  if (kept === score) return words.homework.kept;
  return words.homework[isPrediction(goal) ? 'firstKept' : 'betterKept'];
}

/** How the rounds of a rate come to its score. */
function arithmeticOf({ goal }: Level, rounds: Round[], score: number): string | undefined {
  if (!isRate(goal) || rounds.length <= 2) return undefined;
  const ratios = rounds.slice(1).map(({ ratio }) => ratio ?? 0);
  return words.goals.product(ratios, rounds.at(-1)!.radius / rounds[0].radius, score);
}

function Share({ level, rounds, stars }: { level: Level; rounds: Round[]; stars: number }) {
  const day = dayOfDaily(level.id);
  if (!day) return null;
  const after = (round: number) => playScore(level.goal, rounds.slice(0, round + 1));
  const flags = rounds.slice(1).map((_, i) => words.daily.round(after(i + 1) - after(i)));
  const line = words.daily.line(day, stars, flags.join(' '));
  const copy = () =>
    navigator.clipboard.writeText(line).then(() => notify(words.daily.copied), complain);
  return (
    <div class="share">
      <output data-testid="share">{line}</output>
      {isSecureContext && <Button label={words.daily.copy} onClick={() => void copy()} />}
    </div>
  );
}

export function Verdict({
  level,
  score,
  stars,
  isAssisted,
}: {
  level: Level;
  score: number;
  stars: number;
  isAssisted?: boolean;
}) {
  const assisted = useContext(SlideContext) ? say.shown : say.demonstration;
  return (
    <div class="verdict" role="status">
      <h2>{isAssisted ? assisted : say.verdicts[stars]}</h2>
      {!isAssisted && <Stars count={stars} />}
      <p>
        {scoreTitle(level)}: <strong data-testid="score">{formatScore(level.goal, score)}</strong>
      </p>
    </div>
  );
}

interface Props {
  match: Match;
  level: Level;
  scene: MatchPicture;
}

/** Mounted when a level's last round has been played. It records the result, and shows it. */
export function Result({ match, level, scene }: Props) {
  const run = match.run.value;
  const [isBug, isAssisted] = [unexpected(run).length > 0, match.isAssisted.value];
  const score = scoreOf(level.goal, run.rounds, { guesses: match.state.guesses });
  const stars = isBug ? 0 : starsFor(level, score);
  const [onward, isSlide] = [useOnward(level), useContext(SlideContext) !== null];
  const counts = !isBug && !isAssisted;
  useEffect(() => {
    playSound(stars > 0 ? 'win' : 'lose');
    if (counts && level.homework) keepRun(level, replayOfMatch(match), score, stars);
    else if (counts && !isSlide)
      progress.update((old) => withResult(CAMPAIGN, old, level, { rate: run.rate ?? 0, score }));
    return () => void (scene.wallStep.value = null);
  }, []);

  const step = scene.wallStep.value;
  const isAtWall =
    level.wallFrom !== undefined && isRate(level.goal) && stars > 0 && run.rounds.at(-1)!.witness;
  // A player who already has stars here may have asked to be shown a better way.
  const hadStars = !level.homework && (progress.value.bests[level.id]?.stars ?? 0) > 0;
  const mayGoOn = isSlide || (isAssisted ? hadStars : counts && stars > 0);
  const retry = { label: say.retry, onPick: () => match.send({ type: 'restart' }) };
  const explain = isAtWall &&
    step !== words.wall.steps.length - 1 && {
      label: step === null ? words.wall.why : words.wall.more,
      onPick: () => void (scene.wallStep.value = (step ?? -1) + 1),
    };
  const main = explain || (mayGoOn ? onward : retry);
  useLateConfirm(main.onPick);

  const isGuessed = isPrediction(level.goal);
  const isPhysical = match.mode.value.play === 'shoving';
  const hasRivals = !isGuessed && !isPhysical && !level.guide && !level.homework && !isSlide;
  // A debrief gives the solution away, so it waits for one. A prediction's has been seen already.
  const isSolved = (stars === 3 || isGuessed) && !level.homework;
  const { title, gloat, debrief, more } = levelText(level.id);
  const pillar = stars > 0 ? brokenPillarOf(level) : null;
  return (
    <section class="card result" aria-label={say.verdicts[stars]} data-testid="result">
      <Verdict level={level} score={score} stars={stars} isAssisted={isAssisted} />
      {isBug && <p class="problem">{words.checks.bug}</p>}
      {step === null ? (
        <>
          <Voice line={isAssisted ? say.watched : (stars === 3 && gloat) || say.remarks[stars]} />
          {stars < 3 && <p class="price">{whyShort(level, run.rounds)}</p>}
          {isSolved && <p>{debrief}</p>}
          {pillar && <p class="price">{say.paidBy(say.prices[pillar])}</p>}
          <div class="afterwards">
            {mayReopen(match.state) && !isAssisted && <RoundPicker match={match} level={level} />}
            <TellMore
              title={title}
              texts={[isSolved ? more : undefined, arithmeticOf(level, run.rounds, score)]}
            />
          </div>
        </>
      ) : (
        <div class="why" aria-live="polite">
          <h3>{words.wall.title}</h3>
          <p>{words.wall.steps[step]}</p>
        </div>
      )}
      {counts && <Share level={level} rounds={run.rounds} stars={stars} />}
      <div class="row end">
        {main !== retry && <Button label={retry.label} command="restart" onClick={retry.onPick} />}
        <Button label={main.label} command="confirm" isPrimary onClick={main.onPick} />
      </div>
      {step === null && hasRivals && (
        <Rivals spec={match.spec} level={level} score={counts ? score : null} />
      )}
      {isSlide ? null : isAssisted || level.homework ? (
        <p class="quiet">{isAssisted ? say.noStars : whatIsKept(level, score)}</p>
      ) : (
        <details>
          <summary class="quiet">{say.keep}</summary>
          <PlayerName />
          {isPhysical && <p class="quiet">{say.unverifiable}</p>}
          <Button label={words.export.replay} onClick={() => void saveReplay(match)} />
        </details>
      )}
    </section>
  );
}
