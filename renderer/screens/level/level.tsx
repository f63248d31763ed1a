import { useEffect } from 'preact/hooks';
import { CAMPAIGN } from '../../../src/formats/levels.js';
import { dailyId, dailyLevel } from '../../../src/game/daily.js';
import type { RatedLevel } from '../../../src/game/level.js';
import { words } from '../../../src/wording/app.js';
import { EngineWorker } from '../../engine/engine-worker.js';
import { stopRecording } from '../../export/video.js';
import { Match } from '../../match/match.js';
import { driven, type MatchSpec } from '../../match/spec.js';
import { levelMatch } from '../../work/matches.js';
import { MatchView } from '../../widgets/match-view.js';
import { GoalCard } from './goal-card.js';
import { Result } from './result.js';

function begin(level: RatedLevel, solution?: MatchSpec['solution']): void {
  levelMatch.value = new Match({ ...driven(level.scenario), level, solution });
}

export function LevelScreen({ id: given }: { id: string }) {
  const id = given === 'daily' ? dailyId(new Date()) : given;
  const match = levelMatch.value;
  const level = match?.spec.level?.id === id ? match.spec.level : null;
  useEffect(() => {
    if (level) return undefined;
    const worker = new EngineWorker();
    const [listed, daily] = [CAMPAIGN.find((each) => each.id === id), dailyLevel(id)];
    if (listed) begin(listed);
    else if (daily)
      void worker
        .ask((engine) => engine.rateDaily(daily))
        .then((rated) => rated && begin(rated.level, rated.solution.moves));
    return () => worker.cancel();
  }, [id, level]);

  if (!match || !level) return <progress class="waiting" aria-label={words.working} />;
  return (
    <>
      <MatchView match={match}>
        <GoalCard match={match} level={level} />
      </MatchView>
      {match.isOver.value && !stopRecording.value && <Result match={match} level={level} />}
    </>
  );
}
