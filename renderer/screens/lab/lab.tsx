import { Download, Link, Square, Swords, Trash2, Undo2 } from 'lucide-preact';
import { useEffect, useLayoutEffect } from 'preact/hooks';
import { EXAMPLE_RULES } from '../../../assets/rules/index.js';
import { titleOf } from '../../../src/formats/rule-file.js';
import { choiceOf } from '../../../src/simulation/scenario.js';
import { words } from '../../../src/wording/app.js';
import { formatRatio } from '../../../src/wording/numbers.js';
import { ruleWords } from '../../../src/wording/rules.js';
import type { Finding } from '../../engine/rule-service.js';
import { fileName, save } from '../../export/save.js';
import { useCommands } from '../../input/commands.js';
import { Match } from '../../match/match.js';
import { watched } from '../../match/spec.js';
import { desktop } from '../../platform/index.js';
import { complain, notify } from '../../state/notices.js';
import { go } from '../../state/route.js';
import { savedRules } from '../../state/saved.js';
import { Button, Choice } from '../../widgets/controls.js';
import { AttackView, Samples } from '../../widgets/rule-views.js';
import { useDuel, useSamples } from '../../widgets/use-duel.js';
import { draft, openInSandbox } from '../../work/draft.js';
import { playMatch } from '../../work/matches.js';
import { linkToRule } from '../../work/opening.js';
import {
  chooseRule,
  deletedRules,
  deleteOpenRule,
  editOpenRule,
  fromSource,
  holdOpenRule,
  openIndex,
  openRule,
  openSource,
  ownSources,
  ownTitle,
  remember,
  restoreRule,
} from '../../work/own-rules.js';
import { comparison } from '../compare/comparison.js';
import { Editor } from './editor.js';
import { Ranking } from './ranking.js';

const say = words.lab;
const DUEL_SECONDS = 8;
const TYPING_MILLISECONDS = 450;

const saveRule = () => void save(fileName(ownTitle(openSource.value), 'js'), openSource.value);
const copyLink = () =>
  navigator.clipboard
    .writeText(linkToRule(openSource.value))
    .then(() => notify(words.export.linkCopied), complain);
const indices = (list: readonly unknown[]) => list.map((_, index) => String(index));

function Shelf() {
  const sources = ownSources.value;
  return (
    <div class="picker shelf">
      <Choice
        label={say.rules}
        value={String(openIndex.value)}
        values={indices(sources)}
        names={(index) => ownTitle(sources[Number(index)], Number(index))}
        onChange={(index) => chooseRule(Number(index))}
      />
      <Choice
        label={say.examples}
        value=""
        values={indices(EXAMPLE_RULES)}
        names={(index) => titleOf(EXAMPLE_RULES[Number(index)])!}
        blank={say.fromExample}
        onChange={(index) => openRule(EXAMPLE_RULES[Number(index)])}
      />
      <Button label={say.save} icon={Download} iconOnly onClick={saveRule} />
      {!desktop && isSecureContext && (
        <Button label={say.link} icon={Link} iconOnly onClick={() => void copyLink()} />
      )}
      <Button
        label={say.remove}
        icon={Trash2}
        iconOnly
        disabled={savedRules.value.sources.length === 0}
        onClick={deleteOpenRule}
      />
      {deletedRules.value.length > 0 && (
        <Button label={say.restore} icon={Undo2} iconOnly onClick={restoreRule} />
      )}
    </div>
  );
}

function watch({ replay }: Finding): void {
  playMatch.value = new Match(watched({ ...replay, name: ownTitle(openSource.value) }));
  go({ screen: 'play' });
}

export function LabScreen() {
  useLayoutEffect(holdOpenRule, []);
  const source = openSource.value;
  const rule = fromSource(source);
  const { samples, fault, isCurrent } = useSamples(rule, TYPING_MILLISECONDS);
  const { isRunning, progress, problem, start, stop } = useDuel(rule, { seconds: DUEL_SECONDS });
  const isAtFault = isCurrent && fault !== null;
  useEffect(() => {
    if (progress && !isRunning) remember(rule, progress);
  }, [isRunning]);
  const attack = () => !isAtFault && !isRunning && start();
  useCommands({ confirm: attack, save: saveRule });
  /** An example that was never edited is not yet among the saved rules. */
  const keptAnd = (run: () => void) => () => {
    openRule(source);
    run();
  };
  const toSandbox = () => openInSandbox({ ...draft.scenario, ...choiceOf(rule) });
  const toCompare = () => {
    comparison.enter(rule);
    go({ screen: 'compare' });
  };

  const message = problem ?? (isCurrent ? fault?.message : undefined);
  return (
    <div class="table lab">
      <div class="stage">
        <Shelf />
        <Editor
          source={source}
          fault={isCurrent ? fault : null}
          onChange={editOpenRule}
          onRun={attack}
        />
        <p
          class={message ? 'problem status' : 'quiet status'}
          role="status"
          data-testid="rule-status"
        >
          {message ?? (isCurrent ? say.runs : say.checking)}
        </p>
        <div class={fault ? 'stale' : ''}>
          <Samples samples={samples} />
        </div>
      </div>
      <div class="transport">
        <Button label={say.toSandbox} disabled={isAtFault} onClick={keptAnd(toSandbox)} />
        <Button label={say.toCompare} disabled={isAtFault} onClick={keptAnd(toCompare)} />
        {isRunning ? (
          <Button label={words.duel.stop} icon={Square} isPrimary onClick={stop} />
        ) : (
          <Button
            label={words.duel.attack}
            icon={Swords}
            isPrimary
            disabled={isAtFault}
            onClick={attack}
          />
        )}
      </div>
      <aside class="panel" tabIndex={0} aria-label={words.header.panel}>
        <section class="card duel">
          {progress ? (
            <AttackView progress={progress} isRunning={isRunning} format={formatRatio} />
          ) : (
            <p class="quiet">{say.prompt}</p>
          )}
          {isRunning && <progress value={progress?.share} aria-label={words.working} />}
          {progress && !isRunning && (
            <div class="findings" role="status" data-testid="findings">
              <p>{say.slowest(ruleWords.found(progress.worstRun.rate, progress.worstRun))}</p>
              <p class={progress.leaving ? 'fell' : 'quiet'}>
                {progress.leaving
                  ? say.left(ruleWords.attack(progress.leaving))
                  : ruleWords.notAProof(progress.tried)}
              </p>
              <Button
                label={progress.leaving ? say.watchLeaving : say.watch}
                onClick={() => watch(progress.leaving ?? progress.worstRun)}
              />
            </div>
          )}
        </section>
        <Ranking open={rule} own={progress} />
      </aside>
    </div>
  );
}
