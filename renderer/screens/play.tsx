import { Dices, PencilRuler } from 'lucide-preact';
import { nodeCount } from '../../src/simulation/scenario.js';
import { words } from '../../src/wording/app.js';
import { Match } from '../match/match.js';
import type { MatchSpec } from '../match/spec.js';
import { openInSandbox } from '../work/draft.js';
import {
  isPreset,
  playMatch,
  PRESET_NAMES,
  presetSpec,
  rerolled,
  type PresetName,
} from '../work/matches.js';
import { Button, Choice } from '../widgets/controls.js';
import { MatchView } from '../widgets/match-view.js';
import { ruleTitle } from '../work/own-rules.js';

const say = words.play;

const begin = (spec: MatchSpec) => (playMatch.value = new Match(spec));

export function PlayScreen() {
  const match = playMatch.value;
  const { scenario, preset = '' } = match.spec;
  return (
    <MatchView
      match={match}
      onFork={(spec) => begin({ ...spec, scenario: { ...spec.scenario, name: scenario.name } })}
    >
      <section class="card">
        <div class="picker">
          <Choice<PresetName>
            label={say.scenario}
            value={isPreset(preset) ? preset : ''}
            values={PRESET_NAMES}
            names={words.presets}
            blank={preset ? undefined : (scenario.name ?? say.opened)}
            onChange={(name) => begin(presetSpec(name))}
          />
          {(preset === 'random-robots' || preset === 'crowd') && (
            <Button
              label={say.reroll}
              icon={Dices}
              iconOnly
              onClick={() => begin(rerolled(match.spec))}
            />
          )}
          <Button
            label={say.toSandbox}
            icon={PencilRuler}
            iconOnly
            onClick={() => openInSandbox(scenario)}
          />
        </div>
        {match.mode.value.hasPlayer && <p>{say.aim}</p>}
        <p class="quiet" data-testid="setting">
          {say.setting(
            nodeCount(scenario),
            scenario.t,
            words.networks[scenario.network],
            ruleTitle(scenario),
          )}
        </p>
      </section>
    </MatchView>
  );
}
