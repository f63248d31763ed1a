import { batch, computed, effect, signal, untracked } from '@preact/signals';
import type { Move } from '../../src/adversary/move.js';
import type { Saved } from '../../src/formats/saved.js';
import { parseScenario, parseScenarioShape } from '../../src/formats/scenario.js';
import { assertFeasible } from '../../src/simulation/feasibility.js';
import { scripted } from '../../src/simulation/forecast.js';
import { InputError } from '../../src/simulation/input-error.js';
import type { Scenario } from '../../src/simulation/scenario.js';
import { words } from '../../src/wording/app.js';
import { problems } from '../../src/wording/problems.js';
import { notify } from '../state/notices.js';
import { go } from '../state/route.js';
import { savedSandbox } from '../state/saved.js';
import { presetSpec } from './matches.js';

const MOST_UNDOS = 200;
const MOST_FROM_OTHER_TABS = 5;

export function assertPlanar({ robots }: Scenario): void {
  const odd = robots.find((robot) => robot.length > 2 || robot.length !== robots[0].length);
  if (odd) throw new InputError(problems.planeOnly(odd.length));
}

export interface Version {
  scenario: Scenario;
  /** The rounds that the player has driven from it. */
  moves: Move[];
}

interface Stored {
  draft: unknown;
  moves: unknown[];
}

const withVersion = (earlier: Stored[], stored: Stored): Stored[] =>
  [
    ...earlier.filter(({ draft }) => JSON.stringify(draft) !== JSON.stringify(stored.draft)),
    stored,
  ].slice(-MOST_FROM_OTHER_TABS);

function versionIn({ draft, moves }: Stored): Version | null {
  try {
    const scenario = parseScenarioShape(draft);
    assertPlanar(scenario);
    const adversary = { strategy: 'script', rounds: moves };
    const played =
      moves.length > 0 ? parseScenario({ ...scripted(scenario, []), adversary }) : null;
    return { scenario, moves: played?.adversary.rounds ?? [] };
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

/** The sandbox's scenario. It is always well formed, but may be one that cannot run. */
class Draft {
  readonly past = signal<Version[]>([]);
  readonly future = signal<Version[]>([]);
  readonly mode = signal<'edit' | 'run'>('edit');
  private readonly present = signal<Version>({
    scenario: presetSpec('one-liar').scenario,
    moves: [],
  });
  /** What this tab has made, or null while it only follows what is saved. */
  readonly own = signal<Version | null>(null);
  /** The saved draft as this tab last saw it, to tell when another tab has written. */
  private written = '';
  private filed: Version | null = null;

  readonly problem = computed(() => {
    try {
      assertFeasible(this.scenario);
      return null;
    } catch (error) {
      if (error instanceof InputError) return error;
      throw error;
    }
  });

  get scenario(): Scenario {
    return this.present.value.scenario;
  }

  get moves(): Move[] {
    return this.present.peek().moves;
  }

  async load(): Promise<void> {
    if (!this.follow(savedSandbox.value)) await savedSandbox.setAside();
    effect(() => {
      const saved = savedSandbox.value;
      untracked(() => (this.own.value ? this.stayWithinReach(saved) : this.follow(saved)));
    });
  }

  /** After a reload, whatever other tabs have saved since. */
  resume(version: Version): void {
    this.written = JSON.stringify(version.scenario);
    this.own.value = this.present.value = version;
  }

  /** Throws, and changes nothing, if the data is no scenario in the plane. */
  edit(data: unknown, joinsLastEdit = false): void {
    const scenario = parseScenarioShape(data);
    assertPlanar(scenario);
    const past = joinsLastEdit
      ? this.past.value
      : [...this.past.value, this.present.value].slice(-MOST_UNDOS);
    this.become(past, { scenario, moves: [] }, []);
  }

  keepMoves(moves: Move[]): void {
    if (JSON.stringify(moves) === JSON.stringify(this.moves)) return;
    this.present.peek().moves = moves;
    this.save();
  }

  undo(): void {
    const last = this.past.value.at(-1);
    if (last)
      this.become(this.past.value.slice(0, -1), last, [this.present.value, ...this.future.value]);
  }

  redo(): void {
    const [next, ...later] = this.future.value;
    if (next) this.become([...this.past.value, this.present.value], next, later);
  }

  private become(past: Version[], present: Version, future: Version[]): void {
    batch(() => {
      this.past.value = past;
      this.present.value = present;
      this.future.value = future;
      this.mode.value = 'edit';
    });
    this.save();
  }

  /** False if what is saved cannot be read. */
  private follow(saved: Saved['sandbox']): boolean {
    const version = saved.draft && versionIn(saved);
    if (!version) return !saved.draft;
    this.past.value = (saved.earlier ?? []).flatMap((each) => versionIn(each) ?? []);
    this.present.value = version;
    this.written = JSON.stringify(saved.draft);
    return true;
  }

  /** When another tab writes over this one's sandbox, it is filed once, so that closing this tab loses nothing. */
  private stayWithinReach({ draft, earlier = [] }: Saved['sandbox']): void {
    const own = this.own.value!;
    if (JSON.stringify(draft) === this.written || this.filed === own) return;
    this.filed = own;
    savedSandbox.update(() => ({
      earlier: withVersion(earlier, { draft: own.scenario, moves: own.moves }),
    }));
  }

  private save(): void {
    const { scenario, moves } = this.present.peek();
    this.own.value = { scenario, moves };
    const before = this.written;
    this.written = JSON.stringify(scenario);
    savedSandbox.update(({ earlier, ...saved }) => {
      const isAnothers = saved.draft && before && JSON.stringify(saved.draft) !== before;
      if (isAnothers) notify(words.notices.otherTab);
      const kept = isAnothers ? withVersion(earlier ?? [], saved) : earlier;
      return { draft: { ...scenario }, moves, earlier: kept };
    });
  }
}

export const draft = new Draft();

/** What was in the sandbox before is one undo away. */
export function openInSandbox(scenario: Scenario): void {
  draft.edit({
    ...scenario,
    level: undefined,
    player: undefined,
    assignment: undefined,
    rate: undefined,
    guesses: undefined,
  });
  go({ screen: 'sandbox' });
}
