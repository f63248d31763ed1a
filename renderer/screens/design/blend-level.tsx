import { Swords } from 'lucide-preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { shippedSolution } from '../../../src/game/campaign/solutions.js';
import { scoreFor } from '../../../src/game/goals/design.js';
import { blendReplay } from '../../../src/game/levels/design-replays.js';
import type { Level } from '../../../src/game/levels/level.js';
import { firstTraps, sideOf, worstOf, type Trap } from '../../../src/lab/traps.js';
import { partsOf } from '../../../src/protocol/blend.js';
import { provenOf } from '../../../src/simulation/proven.js';
import { words } from '../../../src/wording/app.js';
import { formatPercent } from '../../../src/wording/numbers.js';
import { ruleWords } from '../../../src/wording/rules.js';
import { useCommands } from '../../input/commands.js';
import { reducesMotion } from '../../state/display.js';
import { go } from '../../state/route.js';
import { Button, Facts } from '../../widgets/controls.js';
import { useDuel } from '../../widgets/use-duel.js';
import { GoalCard } from '../level/goal-card.js';
import { ScoreBar } from '../level/goal-gauge.js';
import { blendHint, readingOf, worstRatio } from './advice.js';
import { DesignResult } from './design-result.js';
import { Mixer } from './mixer.js';
import { SIDES, type Size } from './sketch.js';
import { Advice, Key, TwoWorlds } from './two-worlds.js';
import { useClicker } from './use-clicker.js';
import { trapSketch } from './world-sketches.js';

const say = words.blend;

export function BlendLevel({ level }: { level: Level }) {
  const [blend, setBlend] = useState(level.scenario.blend!);
  const isRule = partsOf(blend).length > 0;
  const duel = useDuel({ rule: 'custom', blend }, { passes: 1 });
  const { isRunning, progress, start, clear } = duel;
  const worst = isRunning ? undefined : progress?.worstRound;
  const attack = () => isRule && !isRunning && start();
  useCommands({ confirm: attack, restart: clear });

  const [solution] = useState(() => shippedSolution(level.id)!.blend!);
  const isShown = useClicker(
    blend === solution,
    () => setBlend(solution),
    () => setBlend(level.scenario.blend!),
  );
  useEffect(() => {
    if (blend === solution) start();
  }, [blend]);

  // With every slider at 0 there is no rule, so the worlds keep showing the last one.
  const shownBlend = useRef(blend);
  if (isRule) shownBlend.current = blend;
  // The liars remember each attack that has won a duel, and each world shows the worst of its side.
  const [known, setKnown] = useState(() => firstTraps().map((trap): Trap[] => [trap]));
  useEffect(() => {
    if (worst) setKnown(known.map((old, side) => (side === sideOf(worst) ? [...old, worst] : old)));
  }, [worst]);
  const traps = useMemo(
    () => known.map((side) => worstOf(side, shownBlend.current)),
    [known, shownBlend.current],
  );
  const trying = isRunning ? progress?.latest : undefined;
  const pictured = trying && !reducesMotion.value ? traps.with(sideOf(trying), trying) : traps;
  const shown = pictured.map((trap, side) => ({
    name: say.name(trap),
    ratio: trap.ratio,
    draw: (size: Size) => trapSketch(trap, SIDES[side].tone, size),
  }));

  const hint = blendHint(level, traps, blend);
  const news =
    duel.problem ??
    (trying && words.duel.trying(progress!.tried, ruleWords.attack(trying))) ??
    (isRule ? undefined : say.empty);
  const proven = worst && provenOf({ ...level.scenario, blend });
  const proved = proven
    ? formatPercent(Math.round(1000 * proven.bound) / 1000)
    : ruleWords.unproven;
  return (
    <div class="table level design">
      <TwoWorlds level={level} worlds={shown} measure={say.measure} isOver={worst !== undefined}>
        <Mixer blend={blend} traps={traps} onChange={setBlend} />
      </TwoWorlds>
      <Advice reading={news ?? readingOf(level, traps)} hint={worst ? null : (news ?? hint)}>
        {!worst && (
          <Button
            label={words.duel.attack}
            icon={Swords}
            command="confirm"
            isPrimary
            disabled={!isRule || isRunning}
            onClick={attack}
          />
        )}
      </Advice>
      <aside class="panel" tabIndex={0} aria-label={words.header.panel}>
        <GoalCard level={level} isOver={worst !== undefined} />
        {worst ? (
          <>
            <DesignResult
              level={level}
              ratio={worst.ratio}
              whyShort={hint}
              replay={(player) => blendReplay(level, worst.replay, player)}
              onRetry={clear}
              isShown={isShown}
            >
              <p>{say.gap}</p>
              <Facts rows={[[ruleWords.figures.proved, proved]]} />
            </DesignResult>
            <Button label={say.toLab} onClick={() => go({ screen: 'lab' })} />
          </>
        ) : (
          <>
            <section class="card">
              <ScoreBar
                level={level}
                score={isRule ? scoreFor(worstRatio(traps)) : null}
                note={say.soFar}
              />
            </section>
            <Key note={say.isPlayed} />
          </>
        )}
      </aside>
    </div>
  );
}
