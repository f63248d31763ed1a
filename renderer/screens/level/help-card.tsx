import { Lightbulb, Undo2 } from 'lucide-preact';
import { useContext, useMemo } from 'preact/hooks';
import { isPrediction } from '../../../src/game/goals/goal.js';
import type { Hint } from '../../../src/game/help/hints.js';
import { lossIn } from '../../../src/game/help/loss.js';
import { reasonFor, reasonForAnswer } from '../../../src/game/help/reasons.js';
import type { Level } from '../../../src/game/levels/level.js';
import { words } from '../../../src/wording/app.js';
import { levelText } from '../../../src/wording/stories.js';
import { isFinishing } from '../../match/core/refitting.js';
import { currentRound, historyOf, lastRound, type MatchState } from '../../match/core/state.js';
import type { Match } from '../../match/match.js';
import { isHeld, questionOf } from '../../match/modes/predicting.js';
import { SlideContext } from '../../state/slide.js';
import { Button } from '../../widgets/controls.js';
import { SuggestButton } from '../../widgets/plan-panel.js';
import { useReading } from '../../widgets/use-reading.js';
import { Note, type NoteProps } from './note.js';
import { solutionTo } from './solutions.js';
import { useHint } from './use-hint.js';

const say = words.level;

/** With the rounds that it offers a way back to. */
type Said = NoteProps & { rounds?: number[] };

function noteOf({ kind, text, rounds }: Hint, isPlanChanged: boolean): Said {
  const title = say.notes[kind === 'plan' && isPlanChanged ? 'oldPlan' : kind];
  return { kind: kind === 'proved' || kind === 'search' ? kind : 'hint', title, text, rounds };
}

/** Why Show me makes this move, or why the robot of a prediction went where it did. */
function explanation(state: MatchState, level: Level): Said | null {
  const { run, shown, guesses, modes } = state;
  if (modes.includes('autoplay')) {
    const title = say.notes.reason(shown + 1, level.scenario.maxRounds);
    const isWaiting = 'request' in state.stage && shown === lastRound(state);
    const isUnknown = isWaiting && !modes.includes('shoving');
    return { kind: 'reason', title, text: isUnknown ? '' : reasonFor(level, run.rounds, shown) };
  }
  const text =
    isHeld(state) &&
    reasonForAnswer(questionOf(state)!, currentRound(state), run.rounds[shown + 1], guesses[shown]);
  return text ? { kind: 'reason', title: say.notes.answer, text } : null;
}

/** What is said without being asked for. Homework is not told when its stars are gone. */
function notice(state: MatchState, level: Level): Said {
  const loss = !level.homework && lossIn(level, historyOf(state));
  if (loss) return noteOf({ kind: 'proved', ...loss }, false);
  const isReopened = state.earlier.length > state.shown && level.scenario.maxRounds > 1;
  if (!isReopened || isFinishing(state)) return { kind: 'tip', text: levelText(level.id).tip };
  return { kind: 'hint', text: state.shown < lastRound(state) ? say.reopened : say.refitted };
}

export function HelpCard({ match, level }: { match: Match; level: Level }) {
  const isSlide = useContext(SlideContext) !== null;
  const { hint, isWaiting, isPlanChanged, ask } = useHint(match, level);
  // These notes change from round to round, and not with the plan or the clock.
  const moment = useReading(match, (state) => [
    state.stage.name === 'waiting',
    state.run,
    state.shown,
    state.modes,
    state.earlier,
    isHeld(state),
  ]);
  const isOver = match.isOver.value;
  const [explained, noticed] = useMemo(
    () => (isOver ? [] : [explanation(match.state, level), notice(match.state, level)]),
    [moment, isOver],
  );
  if (!noticed) return null;
  const thinking: Said = { kind: 'hint', text: say.thinking };
  const { rounds = [], ...note } =
    explained ?? (isWaiting ? thinking : hint ? noteOf(hint, isPlanChanged) : noticed);

  const canBePlayedFor = !isPrediction(level.goal) && !level.guide && !level.homework && !isSlide;
  const [isAssisted, isShowing] = [match.isAssisted.value, match.isAutoplaying.value];
  const isPlanning = match.phase.value === 'plan';
  return (
    <section class="card help">
      <div class="tools">
        <Button
          label={say.hint}
          icon={Lightbulb}
          disabled={!isPlanning || isShowing}
          onClick={ask}
        />
        {canBePlayedFor && (
          <>
            <SuggestButton match={match} />
            <Button
              label={say.showMe}
              onClick={() => match.send({ type: 'demonstrate', moves: solutionTo(match.spec) })}
            />
          </>
        )}
      </div>
      <Note {...note}>
        {rounds.length > 0 && (
          <div class="tools">
            {rounds.map((round) => (
              <Button
                key={round}
                label={say.backTo(round)}
                icon={Undo2}
                onClick={() => match.send({ type: 'reopen', round })}
              />
            ))}
          </div>
        )}
      </Note>
      {level.homework && (
        <p class="quiet small free-text">
          {words.homework.own(level.homework.student)}{' '}
          {isPrediction(level.goal) && <strong>{words.homework.firstCounts}</strong>}
        </p>
      )}
      {canBePlayedFor && (isAssisted || rounds.length === 0) && (
        <p class={isAssisted ? 'caution' : 'quiet small'}>
          {isAssisted ? say.assisted : say.costsStars}
        </p>
      )}
    </section>
  );
}
