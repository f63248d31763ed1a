import { useState } from 'preact/hooks';
import { Random } from '../../../src/adversary/random.js';
import { range } from '../../../src/basics/lists.js';
import { parseJson } from '../../../src/formats/json.js';
import { formatScenario, parseScenarioShape } from '../../../src/formats/scenario.js';
import { readNumeral } from '../../../src/formats/tables/numerals.js';
import { TRICK_NAMES } from '../../../src/frozen/adversaries/forgery.js';
import { SCHEDULER_NAMES } from '../../../src/frozen/adversaries/schedulers.js';
import { STRATEGY_NAMES } from '../../../src/frozen/adversaries/strategies/index.js';
import { along, type Point } from '../../../src/geometry/point.js';
import { withLiars, withRobots } from '../../../src/lab/sandbox-edits.js';
import { schedulerOf, type AdversaryOptions } from '../../../src/simulation/adversary-options.js';
import { FORMATIONS } from '../../../src/simulation/formations.js';
import { InputError } from '../../../src/simulation/input-error.js';
import { LIMITS } from '../../../src/simulation/limits.js';
import { startingRound } from '../../../src/simulation/recording.js';
import {
  ASSUMPTION_NAMES,
  choiceOf,
  NETWORK_NAMES,
  STOP_NAMES,
  type RuleChoice,
} from '../../../src/simulation/scenario.js';
import { words } from '../../../src/wording/app.js';
import { problems } from '../../../src/wording/problems.js';
import { toggled } from '../../state/display.js';
import { messageOf } from '../../state/notices.js';
import { Button, Check, Choice, Entry, Group } from '../../widgets/controls.js';
import { draft } from '../../work/draft.js';
import { BUILT_IN, keyOf, ownRules, ruleTitle } from '../../work/own-rules.js';

const say = words.sandbox;
const { fields } = say;

const ARRANGEMENTS = {
  ...FORMATIONS,
  ring: (count: number): Point[] =>
    range(count).map((i) =>
      [Math.cos, Math.sin].map((part) => Number(part((2 * Math.PI * i) / count).toFixed(6))),
    ),
};
const ARRANGEMENT_NAMES = [
  'scatter',
  'ring',
  'square',
  'corners',
  'grid',
  'huddles',
  'line',
] as const;

/** What is not a number is passed on as text, for the scenario's reader to refuse by name. */
export const numberFrom = (text: string): number | string | undefined =>
  text === '' ? undefined : (readNumeral(text)?.value ?? text);

const set = (changes: object) => draft.edit({ ...draft.scenario, ...changes });
const setAdversary = (changes: { [Key in keyof AdversaryOptions]?: unknown }) =>
  set({ adversary: { ...draft.scenario.adversary, ...changes } });
const freshRandom = () => new Random(draft.scenario.seed, draft.past.value.length);

function setRobotCount(text: string): void {
  const count = numberFrom(text);
  if (typeof count !== 'number' || !Number.isInteger(count) || count < 1 || count > LIMITS.nodes) {
    throw new InputError(problems.atKey('robots', problems.notACount(1, LIMITS.nodes)));
  }
  const { robots } = draft.scenario;
  const [{ center, radius }, random] = [startingRound(robots), freshRandom()];
  draft.edit(
    withRobots(
      draft.scenario,
      range(count).map((i) => robots[i] ?? along(center, random.inBall(2), radius || 1)),
    ),
  );
}

function setLiars(text: string): void {
  const { byzantine } = parseScenarioShape({ ...draft.scenario, byzantine: numberFrom(text) ?? 0 });
  draft.edit(withLiars(draft.scenario, byzantine));
}

function JsonEditor() {
  const [problem, setProblem] = useState<string | null>(null);
  const [typed, setTyped] = useState<string | null>(null);
  const apply = () => {
    try {
      draft.edit(parseJson(typed!));
      setTyped(null);
      setProblem(null);
    } catch (error) {
      setProblem(messageOf(error));
    }
  };
  return (
    <>
      <textarea
        aria-label={say.json}
        rows={10}
        spellcheck={false}
        value={typed ?? formatScenario(draft.scenario)}
        onInput={({ currentTarget }) => setTyped(currentTarget.value)}
      />
      {problem && (
        <p class="problem" role="alert">
          {problem}
        </p>
      )}
      <Button label={say.apply} disabled={typed === null} onClick={apply} />
    </>
  );
}

function RuleField() {
  const { scenario } = draft;
  // A built-in rule goes by its name. The scenario's own is offered even if the lab lacks it.
  const valueOf = (rule: RuleChoice) => (rule.rule === 'custom' ? keyOf(rule) : rule.rule);
  const rules = new Map(
    [...BUILT_IN, ...ownRules.value, scenario].map((rule) => [valueOf(rule), choiceOf(rule)]),
  );
  return (
    <Choice
      label={fields.rule}
      value={valueOf(scenario)}
      values={[...rules.keys()]}
      names={(value) => ruleTitle(rules.get(value)!)}
      onChange={(value) => set(rules.get(value)!)}
    />
  );
}

function AdversaryFields() {
  const { adversary, network } = draft.scenario;
  const tricks = adversary.tricks ?? [];
  return (
    <>
      <Choice
        label={fields.strategy}
        value={adversary.strategy}
        values={STRATEGY_NAMES}
        names={(name) => (name === 'script' ? say.you : words.strategy(name))}
        onChange={(strategy) => setAdversary({ strategy, rounds: undefined })}
      />
      {network === 'async' && (
        <Choice
          label={fields.scheduler}
          value={adversary.scheduler ?? ''}
          values={SCHEDULER_NAMES}
          names={words.schedulers}
          blank={say.automatic}
          onChange={(scheduler) => setAdversary({ scheduler })}
          onBlank={() => setAdversary({ scheduler: undefined, starved: undefined })}
        />
      )}
      {schedulerOf(adversary) === 'starve' && (
        <Entry
          label={fields.starved}
          value={adversary.starved?.join(', ')}
          placeholder={say.automatic}
          onCommit={(text) =>
            setAdversary({ starved: text ? text.split(/[\s,;]+/).map(numberFrom) : undefined })
          }
        />
      )}
      <Group title={fields.tricks}>
        {TRICK_NAMES.map((trick) => (
          <Check
            key={trick}
            label={words.tricks[trick]}
            isOn={tricks.includes(trick)}
            onChange={() => setAdversary({ tricks: toggled(tricks, trick) })}
          />
        ))}
      </Group>
    </>
  );
}

export function ScenarioForm() {
  const { scenario } = draft;
  const [showsJson, setShowsJson] = useState(false);
  const numberEntry = (key: 't' | 'epsilon' | 'maxRounds' | 'seed') => (
    <Entry
      label={fields[key]}
      value={scenario[key]}
      placeholder={say.automatic}
      onCommit={(text) => set({ [key]: numberFrom(text) })}
    />
  );
  const synchronous = { ...scenario.adversary, scheduler: undefined, starved: undefined };
  return (
    <>
      <section class="card form">
        <Entry
          label={fields.name}
          value={scenario.name}
          onCommit={(name) => set({ name: name || undefined })}
        />
        <Choice
          label={say.formation}
          value=""
          values={ARRANGEMENT_NAMES}
          names={say.formations}
          blank={say.arrange}
          onChange={(name) =>
            draft.edit(
              withRobots(scenario, ARRANGEMENTS[name](scenario.robots.length, 2, freshRandom())),
            )
          }
        />
        <Entry label={fields.robots} value={scenario.robots.length} onCommit={setRobotCount} />
        <Entry label={fields.byzantine} value={scenario.byzantine} onCommit={setLiars} />
        {numberEntry('t')}
        <Choice
          label={fields.network}
          value={scenario.network}
          values={NETWORK_NAMES}
          names={words.networks}
          onChange={(network) => set({ network, adversary: synchronous })}
        />
        <RuleField />
        <AdversaryFields />
        <Choice
          label={fields.stop}
          value={scenario.stop}
          values={STOP_NAMES}
          names={words.stops}
          onChange={(stop) => set({ stop })}
        />
        {numberEntry('epsilon')}
        {numberEntry('maxRounds')}
        {numberEntry('seed')}
        <Group title={fields.broken}>
          {ASSUMPTION_NAMES.map((name) => (
            <Check
              key={name}
              label={words.assumptions[name]}
              isOn={scenario.broken.includes(name)}
              onChange={() => set({ broken: toggled(scenario.broken, name) })}
            />
          ))}
        </Group>
      </section>
      <details class="card" onToggle={({ currentTarget }) => setShowsJson(currentTarget.open)}>
        <summary>{say.json}</summary>
        {showsJson && <JsonEditor />}
      </details>
    </>
  );
}
