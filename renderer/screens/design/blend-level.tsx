import { Swords } from 'lucide-preact';
import { useEffect, useState } from 'preact/hooks';
import { shippedSolution } from '../../../src/game/campaign/solutions.js';
import { scoreFor } from '../../../src/game/goals/design.js';
import { blendReplay } from '../../../src/game/levels/design-replays.js';
import type { Level } from '../../../src/game/levels/level.js';
import { INGREDIENT_NAMES, partsOf, type Blend } from '../../../src/protocol/blend.js';
import { provenOf } from '../../../src/simulation/proven.js';
import { words } from '../../../src/wording/app.js';
import { formatPercent } from '../../../src/wording/numbers.js';
import { ruleWords } from '../../../src/wording/rules.js';
import { useCommands } from '../../input/commands.js';
import { go } from '../../state/route.js';
import { Button, Facts } from '../../widgets/controls.js';
import { AttackView, Samples } from '../../widgets/rule-views.js';
import { useDuel, useSamples } from '../../widgets/use-duel.js';
import { GoalCard, Hints } from '../level/goal-card.js';
import { ScoreBar } from '../level/goal-gauge.js';
import { DesignResult } from './design-result.js';
import { useClicker } from './use-clicker.js';

const say = words.blend;
const MOST_PARTS = 10;

function Sliders({ blend, onChange }: { blend: Blend; onChange: (blend: Blend) => void }) {
  const total = partsOf(blend).reduce((sum, [, parts]) => sum + parts, 0);
  return (
    <section class="card sliders" aria-label={say.parts}>
      <h2>{say.parts}</h2>
      {INGREDIENT_NAMES.map((name) => (
        <label key={name}>
          <span>{say.ingredients[name]}</span>
          <input
            type="range"
            min={0}
            max={MOST_PARTS}
            value={blend[name] ?? 0}
            aria-label={say.ingredients[name]}
            onInput={({ currentTarget }) =>
              onChange({ ...blend, [name]: currentTarget.valueAsNumber })
            }
          />
          <strong>{say.share((blend[name] ?? 0) / (total || 1))}</strong>
        </label>
      ))}
      {total === 0 && <p class="caution">{say.empty}</p>}
    </section>
  );
}

export function BlendLevel({ level }: { level: Level }) {
  const [blend, setBlend] = useState(level.scenario.blend!);
  const isRule = partsOf(blend).length > 0;
  const rule = { rule: 'custom', blend } as const;
  const { samples } = useSamples(isRule ? rule : null);
  const { isRunning, progress, problem, start, clear } = useDuel(rule, { passes: 1 });
  const worst = progress?.worstRound;
  const isOver = worst !== undefined && !isRunning;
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

  const proven = isRule ? provenOf({ ...level.scenario, blend }) : null;
  const provedRow: [string, string] = [
    ruleWords.figures.proved,
    proven ? formatPercent(Math.round(1000 * proven.bound) / 1000) : ruleWords.unproven,
  ];
  return (
    <div class="table">
      <div class="stage blending">
        <div class="mixer">
          <Sliders blend={blend} onChange={setBlend} />
          <Samples samples={samples} />
          <p class="quiet">{say.legend}</p>
        </div>
        {progress ? (
          <AttackView progress={progress} isRunning={isRunning} format={formatPercent} />
        ) : (
          <p class={problem ? 'problem empty' : 'empty'}>{problem ?? say.prompt}</p>
        )}
      </div>
      <div class="transport">
        {!isOver && (
          <Button
            label={words.duel.attack}
            icon={Swords}
            command="confirm"
            isPrimary
            disabled={!isRule || isRunning}
            onClick={attack}
          />
        )}
      </div>
      <aside class="panel" tabIndex={0} aria-label={words.header.panel}>
        <GoalCard level={level} isOver={isOver} />
        {isOver ? (
          <DesignResult
            level={level}
            ratio={worst.ratio}
            whyShort={say.short(ruleWords.attack(worst))}
            replay={(player) => blendReplay(level, worst.replay, player)}
            onRetry={clear}
            isShown={isShown}
          >
            <Facts rows={[provedRow]} />
            <p class="quiet">{say.gap}</p>
          </DesignResult>
        ) : (
          <section class="card">
            <ScoreBar level={level} score={worst ? scoreFor(worst.ratio) : null} />
            <Facts rows={[provedRow]} />
          </section>
        )}
        <Hints level={level} isHidden={isOver} />
        {isOver && <Button label={say.toLab} onClick={() => go({ screen: 'lab' })} />}
      </aside>
    </div>
  );
}
