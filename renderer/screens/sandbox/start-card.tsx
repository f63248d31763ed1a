import { Dices, PencilRuler, Play } from 'lucide-preact';
import { nodeCount } from '../../../src/simulation/scenario.js';
import { words } from '../../../src/wording/app.js';
import { Match } from '../../match/match.js';
import { go, route } from '../../state/route.js';
import { Button, Choice } from '../../widgets/controls.js';
import { draft } from '../../work/draft.js';
import {
  isPreset,
  playMatch,
  PRESET_NAMES,
  presetSpec,
  rerolled,
  type PresetName,
} from '../../work/matches.js';
import { ruleTitle } from '../../work/own-rules.js';

const say = words.play;

/** `opened` is a file or a link. */
type Start = 'own' | 'opened' | PresetName;

/** The top of the sandbox's panel: which start is on show, and whether it is played or edited. */
export function StartCard({ hasPlayer }: { hasPlayer?: boolean }) {
  const { spec } = playMatch.value;
  const { scenario } = draft;
  const lastOpened = spec.preset && isPreset(spec.preset) ? spec.preset : 'opened';
  const start = draft.showsOwn.value ? 'own' : lastOpened;
  const starts: Start[] = [
    ...(draft.hasOwn ? (['own'] as const) : []),
    ...(lastOpened === 'opened' ? (['opened'] as const) : []),
    ...PRESET_NAMES,
  ];
  const pick = (picked: Start) => {
    if (picked !== lastOpened && isPreset(picked)) playMatch.value = new Match(presetSpec(picked));
    else draft.showsOwn.value = picked === 'own';
  };
  const isEditing = route.value.screen === 'sandbox';
  return (
    <section class="card">
      <div class="picker">
        <Choice<Start>
          label={say.scenario}
          value={start}
          values={starts}
          names={{ ...words.presets, own: say.own, opened: spec.scenario.name ?? say.opened }}
          onChange={pick}
        />
        {(start === 'random-robots' || start === 'crowd') && (
          <Button
            label={say.reroll}
            icon={Dices}
            iconOnly
            onClick={() => (playMatch.value = new Match(rerolled(spec)))}
          />
        )}
      </div>
      <div class="either">
        <Button
          label={say.playIt}
          icon={Play}
          isOn={!isEditing}
          disabled={draft.problem.value !== null}
          onClick={() => go({ screen: 'play' })}
        />
        <Button
          label={say.edit}
          icon={PencilRuler}
          isOn={isEditing}
          onClick={() => go({ screen: 'sandbox' })}
        />
      </div>
      {hasPlayer && <p>{say.aim}</p>}
      {!isEditing && (
        <p class="quiet" data-testid="setting">
          {say.setting(
            nodeCount(scenario),
            scenario.t,
            words.networks[scenario.network],
            ruleTitle(scenario),
          )}
        </p>
      )}
    </section>
  );
}
