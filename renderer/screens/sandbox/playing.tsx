import { effect } from '@preact/signals';
import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import { Match } from '../../match/match.js';
import { driven, isOpenToDrive, watched, type MatchSpec } from '../../match/spec.js';
import { go } from '../../state/route.js';
import { MatchView } from '../../widgets/match-view.js';
import { draft } from '../../work/draft.js';
import { playMatch } from '../../work/matches.js';
import { StartCard } from './start-card.js';

const Board = ({ match, onFork }: { match: Match; onFork: (spec: MatchSpec) => void }) => (
  <MatchView
    match={match}
    onFork={(spec) =>
      onFork({ ...spec, scenario: { ...spec.scenario, name: match.spec.scenario.name } })
    }
  >
    <StartCard hasPlayer={match.mode.value.hasPlayer} />
  </MatchView>
);

function ownSpec(): MatchSpec {
  const { scenario, moves } = draft;
  return isOpenToDrive(scenario) ? driven(scenario, moves) : watched(scenario);
}

/** The person's own start. Its rounds are saved as they are played. */
function OwnBoard() {
  const [match, setMatch] = useState(() => new Match(ownSpec()));
  useEffect(
    () =>
      effect(() => {
        const { moves } = match.snapshot.value;
        if (moves) draft.keepMoves(moves);
      }),
    [match],
  );
  // The fork becomes the draft, so that it is kept. The watched scenario is one undo away.
  const fork = (spec: MatchSpec) => {
    draft.edit(spec.scenario);
    setMatch(new Match(spec));
  };
  return <Board match={match} onFork={fork} />;
}

/** The sandbox while its start is played. */
export function Playing() {
  const canRun = draft.problem.value === null;
  // The editor explains why a start cannot run.
  useLayoutEffect(() => {
    if (!canRun) go({ screen: 'sandbox' });
  }, [canRun]);
  if (!canRun) return null;
  if (draft.showsOwn.value) return <OwnBoard />;
  return <Board match={playMatch.value} onFork={(spec) => (playMatch.value = new Match(spec))} />;
}
