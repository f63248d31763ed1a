import type { FunctionComponent } from 'preact';
import { useEffect } from 'preact/hooks';
import { dayName } from '../../../src/basics/days.js';
import { CAMPAIGN } from '../../../src/game/campaign/campaign.js';
import type { GoalEntry } from '../../../src/game/goals/goal-entry.js';
import { entryOf, type Goal } from '../../../src/game/goals/goal.js';
import type { Level } from '../../../src/game/levels/level.js';
import { words } from '../../../src/wording/app.js';
import { EngineWorker } from '../../engine/engine-worker.js';
import type { MatchPicture } from '../../match/match-picture.js';
import { Match } from '../../match/match.js';
import { driven, type MatchSpec } from '../../match/spec.js';
import { showsDetails } from '../../state/display.js';
import { DetailsSwitch } from '../../widgets/details-switch.js';
import { MatchView } from '../../widgets/match-view.js';
import { PlanPanel } from '../../widgets/plan-panel.js';
import { ChartPanel, RoundPanel } from '../../widgets/round-panel.js';
import { levelMatch } from '../../work/matches.js';
import { BlendLevel } from '../design/blend-level.js';
import { TargetLevel } from '../design/target-level.js';
import { GoalCard } from './goal-card.js';
import { GoalGauge } from './goal-gauge.js';
import { HelpCard } from './help-card.js';
import { Result } from './result.js';

function begin(level: Level, solution?: MatchSpec['solution']): void {
  levelMatch.value = new Match({ ...driven(level.scenario), level, solution });
}

function LevelPanel(props: { match: Match; level: Level; scene: MatchPicture }) {
  const { match, level } = props;
  const { showsForecast } = match.mode.value;
  // The details would give away what the player is asked to predict.
  const mayKnow = showsForecast || match.isOver.value;
  return (
    <>
      <GoalCard level={level} isOver={match.isOver.value} isUnderWay={match.shown.value > 0} />
      {match.isOver.value ? (
        <Result {...props} />
      ) : (
        <>
          <GoalGauge match={match} level={level} />
          {/* Show me's reasons need the room, and its liars need no tools. */}
          {showsForecast && !match.isAutoplaying.value && (
            <PlanPanel match={match} isPlain={!showsDetails.value} />
          )}
        </>
      )}
      <HelpCard match={match} level={level} />
      <DetailsSwitch />
      {showsDetails.value && mayKnow && (
        <>
          <RoundPanel match={match} />
          <ChartPanel match={match} />
        </>
      )}
    </>
  );
}

export const LevelView = ({ match }: { match: Match }) => (
  <MatchView
    match={match}
    panel={(scene) => <LevelPanel match={match} level={match.spec.level!} scene={scene} />}
  />
);

function LiarLevel({ id: given }: { id: string }) {
  const id = given === 'daily' ? `puzzle-${dayName(new Date())}` : given;
  const match = levelMatch.value;
  const open = match?.spec.level;
  // A daily's id has the number of its draw after the day.
  const level =
    open && !open.homework && [open.id, open.id.replace(/-\d+$/, '')].includes(id) ? open : null;
  useEffect(() => {
    if (level) return undefined;
    const worker = new EngineWorker();
    const listed = CAMPAIGN.find((each) => each.id === id);
    if (listed) begin(listed);
    else
      void worker
        .ask((engine) => engine.daily(id))
        .then((daily) => daily && begin(daily.level, daily.moves));
    return () => worker.cancel();
  }, [id, level]);

  if (!match || !level) return <progress class="waiting" aria-label={words.working} />;
  return <LevelView match={match} />;
}

/** Null where the level is a match. */
const SCREENS: Record<GoalEntry<Goal>['playedBy'], FunctionComponent<{ level: Level }> | null> = {
  lying: null,
  predicting: null,
  aiming: TargetLevel,
  blending: BlendLevel,
};

export const ownScreenOf = ({ goal }: Level) => SCREENS[entryOf(goal).playedBy];

export function LevelScreen({ id }: { id: string }) {
  const level = CAMPAIGN.find((each) => each.id === id);
  const Screen = level && ownScreenOf(level);
  return Screen ? <Screen level={level} /> : <LiarLevel id={id} />;
}
