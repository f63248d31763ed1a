import { useEffect, useMemo, useState } from 'preact/hooks';
import { hintsWithoutPlan, nextHint, type Hint } from '../../../src/game/help/hints.js';
import type { Way } from '../../../src/game/help/way.js';
import type { Level } from '../../../src/game/levels/level.js';
import type { PlannedAction } from '../../../src/game/planning/plan.js';
import type { Round } from '../../../src/simulation/record.js';
import { EngineWorker } from '../../engine/engine-worker.js';
import { destinationsOf, isThinking, outlookOf } from '../../match/core/readings.js';
import { historyOf } from '../../match/core/state.js';
import type { Match } from '../../match/match.js';
import { solutionTo } from './solutions.js';

/** What has been asked and answered in one position. */
interface Asked {
  from: Round;
  read: Hint[];
  isWaiting: boolean;
  /** The plan that the last hint was about. */
  plan?: PlannedAction[];
  way?: Way;
}

/** The hint on show. It belongs to its position, and goes when the robots move. */
export function useHint(match: Match, level: Level) {
  const from = match.current.value;
  const [last, setAsked] = useState<Asked | null>(null);
  const asked: Asked = last?.from === from ? last : { from, read: [], isWaiting: false };
  const worker = useMemo(() => new EngineWorker(), []);
  useEffect(() => () => worker.cancel(), []);

  const give = (hints: Hint[], about: Pick<Asked, 'plan' | 'way'> = {}) =>
    setAsked({
      ...about,
      from,
      read: [...asked.read, nextHint(hints, asked.read)],
      isWaiting: false,
    });

  useEffect(() => {
    if (!asked.isWaiting) return undefined;
    let isWanted = true;
    // A hint is about the plan's forecast, which may still be on its way.
    const isReady = match.read((state) => state.stage.name === 'plan' && !isThinking(state));
    let hasAsked = false;
    const stop = isReady.subscribe((ready) => {
      if (!ready || hasAsked) return;
      hasAsked = true;
      const { state } = match;
      const request = {
        level,
        history: historyOf(state),
        solution: solutionTo(match.spec),
        plan: state.plan,
        next: outlookOf(state)!,
        destinations: destinationsOf(state),
        way: asked.way,
      };
      void worker
        .ask((engine) => engine.hints(request))
        .then(
          (found) => found && isWanted && give(found.hints, { plan: state.plan, way: found.way }),
        )
        .finally(() => isWanted && setAsked((now) => now && { ...now, isWaiting: false }));
    });
    return () => {
      isWanted = false;
      stop();
    };
  }, [asked.isWaiting, from]);

  // Read as a yes or no, so that dragging a liar does not redraw the card on every frame.
  const isPlanChanged = useMemo(() => match.read(({ plan }) => plan !== asked.plan), [asked.plan]);
  return {
    hint: asked.read.at(-1),
    isWaiting: asked.isWaiting,
    isPlanChanged: isPlanChanged.value,
    ask: () => {
      const written = hintsWithoutPlan(level, match.state.shown);
      if (written) give(written);
      else setAsked({ ...asked, isWaiting: true });
    },
  };
}
