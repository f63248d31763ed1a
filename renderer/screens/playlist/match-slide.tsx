// A level or a scenario as an item of a playlist. The clicker plays it a round at a time.
import { useMemo, useRef, useState } from 'preact/hooks';
import { shippedSolution } from '../../../src/game/campaign/solutions.js';
import type { Level } from '../../../src/game/levels/level.js';
import { MOST_SLIDE_ROUNDS, type PlaylistItem } from '../../../src/teaching/lessons/playlist.js';
import { useCommands } from '../../input/commands.js';
import { phaseOf } from '../../match/core/state.js';
import { Match } from '../../match/match.js';
import { driven, isOpenToDrive, watched, type MatchSpec } from '../../match/spec.js';
import type { Slide } from '../../state/slide.js';
import { DetailsSwitch } from '../../widgets/details-switch.js';
import { MatchView } from '../../widgets/match-view.js';
import { useReading } from '../../widgets/use-reading.js';
import { presetSpec } from '../../work/matches.js';
import { LevelView } from '../level/level.js';
import { itemTitle } from './item-title.js';

const USUAL_ROUNDS = 3;

/** The solution is in the timeline, so the lecturer can follow it, or move a liar and play on from there. */
function levelSpec(level: Level, isAtEnd: boolean): MatchSpec {
  const { adversary, guesses } = shippedSolution(level.id)!;
  // Shoves come from the bodies, as they are played.
  const moves = level.scenario.broken.includes('arrival') && !isAtEnd ? [] : adversary.rounds!;
  return {
    ...driven(level.scenario, moves),
    shown: isAtEnd ? moves.length : 0,
    level: { ...level, clock: 'turns', guide: undefined },
    isAssisted: true,
    guesses,
  };
}

/** The bare start comes first, so that the room can be asked. The next click shows the solution's first move. */
export function LevelSlide({ level, slide }: { level: Level; slide: Slide }) {
  const [isAsking, setIsAsking] = useState(!slide.startsAtEnd);
  const hasAsked = useRef(isAsking);
  hasAsked.current ||= isAsking;
  const spec = () => levelSpec(level, !hasAsked.current);
  return isAsking ? (
    <MatchSlide
      key="question"
      spec={() => ({ ...spec(), moves: [] })}
      slide={slide}
      onAnswer={() => setIsAsking(false)}
    />
  ) : (
    <MatchSlide key="answer" spec={spec} slide={{ ...slide, previous: () => setIsAsking(true) }} />
  );
}

export function scenarioSpec(item: Extract<PlaylistItem, { scenario: unknown }>): MatchSpec {
  const given =
    typeof item.scenario === 'string' ? presetSpec(item.scenario).scenario : item.scenario;
  const scripted = Math.min(given.adversary.rounds?.length ?? 0, MOST_SLIDE_ROUNDS);
  const maxRounds = item.rounds ?? (scripted || USUAL_ROUNDS);
  const adversary = isOpenToDrive(given) ? { strategy: 'greedy' as const } : given.adversary;
  return {
    ...watched({ ...given, name: itemTitle(item), adversary, maxRounds }),
    shown: maxRounds,
    isSlide: true,
  };
}

interface Props {
  spec: () => MatchSpec;
  slide: Slide;
  /** In place of the first round, unless the lecturer has played one. */
  onAnswer?: () => void;
}

export function MatchSlide({ spec, slide, onAnswer }: Props) {
  const match = useMemo(() => {
    const made = new Match(spec());
    // A watched run is fetched whole and then rewound, so that early clicks wait their turn.
    if (!made.spec.level && !slide.startsAtEnd) made.send({ type: 'scrub', round: 0 });
    return made;
  }, []);
  const isBusy = useReading(match, ({ stage }) => stage.name === 'waiting');
  const forward = () => {
    if (onAnswer && match.lastRound.value === 0) onAnswer();
    else if (match.state.stage.name === 'over') slide.next();
    else if (match.mode.value.play === 'shoving' && match.lastRound.value === 0)
      match.send({ type: 'demonstrate', moves: [] });
    else match.send({ type: 'advance' });
  };
  const back = () => {
    const { state } = match;
    if (state.shown === 0 && phaseOf(state) === 'plan' && state.stage.name !== 'waiting')
      slide.previous();
    else match.send({ type: 'undo' });
  };
  useCommands({ forward, back });
  const view = match.spec.level ? (
    <LevelView match={match} />
  ) : (
    <MatchView match={match}>
      <h2 class="aside">{match.spec.scenario.name}</h2>
      <DetailsSwitch />
    </MatchView>
  );
  return (
    <div class="slide" aria-busy={isBusy} data-asks={onAnswer !== undefined}>
      {view}
    </div>
  );
}
