// Any message that a robot would read, sent under a liar's name.
import { Send } from 'lucide-preact';
import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';
import type { Message } from '../../../src/adversary/adversary.js';
import type { Instruction } from '../../../src/adversary/message-script.js';
import { range } from '../../../src/basics/lists.js';
import { samePoint, type Point } from '../../../src/geometry/point.js';
import type { Pair } from '../../../src/protocol/pairs.js';
import { InputError } from '../../../src/simulation/input-error.js';
import { nodeCount } from '../../../src/simulation/scenario.js';
import type { Moment } from '../../../src/teaching/stepper/moment.js';
import { valuesOf } from '../../../src/teaching/stepper/values.js';
import { words } from '../../../src/wording/app.js';
import { nodeName } from '../../scene/network.js';
import { toggled } from '../../state/display.js';
import { Button, Entry } from '../../widgets/controls.js';
import { ValueChips } from './value-chip.js';

const say = words.stepper;
const ASYNC_KINDS = ['init', 'echo', 'ready', 'S', 'T'] as const;
type Kind = (typeof ASYNC_KINDS)[number] | 'send';

function messageOf({ scenario, round }: Moment, kind: Kind, pairs: Pair[]): Message {
  if (kind === 'send') return { kind, value: pairs[0].value };
  if (kind === 'S' || kind === 'T') return { kind, round, pairs };
  if (kind === 'echo' && scenario.network === 'sync') return { kind, pairs };
  return { kind, round, origin: pairs[0].from, content: { topic: 'value', value: pairs[0].value } };
}

function pointFrom(text: string, dimension: number): Point {
  const point =
    text
      .replaceAll('−', '-')
      .match(/[^\s,;()]+/g)
      ?.map(Number) ?? [];
  if (point.length !== dimension || !point.every(Number.isFinite))
    throw new InputError(say.badPoint(dimension));
  return point;
}

interface RowProps<Item> {
  title: string;
  items: readonly Item[];
  isOn: (item: Item) => boolean;
  name: (item: Item) => string;
  show?: (item: Item) => ComponentChildren;
  onPick: (item: Item) => void;
}

function Row<Item>({ title, items, isOn, name, show = name, onPick }: RowProps<Item>) {
  return (
    <div class="picks" role="group" aria-label={title}>
      <span class="quiet">{title}</span>
      <div>
        {items.map((item) => (
          <button
            key={name(item)}
            type="button"
            class="mini"
            aria-label={name(item)}
            aria-pressed={isOn(item)}
            onClick={() => onPick(item)}
          >
            {show(item)}
          </button>
        ))}
      </div>
    </div>
  );
}

interface Props {
  moment: Moment;
  may?: Message['kind'][];
  onSend: (instruction: Instruction) => void;
}

export function Composer({ moment, may, onSend }: Props) {
  const { scenario, start, step, outcome } = moment;
  const robots = range(scenario.robots.length);
  const nodes = range(nodeCount(scenario));
  const [from, setFrom] = useState(robots.length);
  const [wanted, setKind] = useState<Kind>('init');
  const [about, setAbout] = useState([robots.length]);
  const [to, setTo] = useState<number[]>([]);
  const [own, setOwn] = useState<Point | null>(null);
  const [chosen, setChosen] = useState('x');

  const values = valuesOf(moment, own ? [own] : []);
  const { value } = values.find(({ name }) => name === chosen) ?? values[robots.length];
  // A robot reads only the kind that a synchronous step is for.
  const kinds = (
    step === null ? ASYNC_KINDS : step === 'send' ? ['send' as const] : ['echo' as const]
  ).filter((each) => may?.includes(each) ?? true);
  const kind = kinds.includes(wanted) ? wanted : kinds[0];
  const isSet = kind === 'S' || kind === 'T' || (kind === 'echo' && step !== null);
  const origins = kind === 'send' ? [from] : isSet ? about : about.slice(-1);
  // In a set of several, the chosen value is the liars', and the robots keep their own.
  const pairs = origins
    .toSorted((a, b) => a - b)
    .map((node) => ({
      from: node,
      value: origins.length > 1 && node < robots.length ? start.positions[node] : value,
    }));
  const addValue = (text: string) => {
    const point = pointFrom(text, start.center.length);
    setOwn(point);
    setChosen(valuesOf(moment, [point]).find((each) => samePoint(each.value, point))!.name);
  };
  const send = () => {
    onSend({ send: messageOf(moment, kind, pairs), from, to: to.toSorted((a, b) => a - b) });
    setTo([]);
  };
  const name = (node: number) => nodeName(moment, node);
  if (scenario.byzantine === 0 || outcome) return null;
  return (
    <section class="card composer" aria-label={say.compose}>
      <h2>{say.composeAs(name(from), kinds.length === 1 ? kind : null)}</h2>
      {scenario.byzantine > 1 && (
        <Row
          title={say.rows.from}
          items={nodes.slice(robots.length)}
          name={name}
          isOn={(node) => node === from}
          onPick={setFrom}
        />
      )}
      {kinds.length > 1 && (
        <Row
          title={say.rows.kind}
          items={kinds}
          name={(each) => say.kinds[each]}
          isOn={(each) => each === kind}
          onPick={setKind}
        />
      )}
      {kind !== 'send' && (
        <Row
          title={say.rows.about}
          items={nodes}
          name={name}
          isOn={(node) => origins.includes(node)}
          onPick={(node) => setAbout(isSet ? toggled(about, node) : [node])}
        />
      )}
      <Row
        title={say.rows.value}
        items={values.toSorted((a, b) => Number(b.isClaim) - Number(a.isClaim))}
        name={(each) => each.name}
        show={(each) => <ValueChips values={[each]} />}
        isOn={(each) => each.value === value}
        onPick={(each) => setChosen(each.name)}
      />
      {!may && (
        <Entry
          label={say.rows.other}
          value=""
          placeholder={start.center.map((_, k) => k + 3).join(', ')}
          onCommit={(text) => text && addValue(text)}
        />
      )}
      <div class="spread">
        <Row
          title={say.rows.to}
          items={robots}
          name={name}
          isOn={(robot) => to.includes(robot)}
          onPick={(robot) => setTo(toggled(to, robot))}
        />
        <Button
          label={say.send}
          icon={Send}
          disabled={to.length === 0 || pairs.length === 0}
          onClick={send}
        />
      </div>
    </section>
  );
}
