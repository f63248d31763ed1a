import { batch, computed, effect, signal, untracked } from '@preact/signals';
import type { Move } from '../../src/adversary/move.js';
import { parseScenario, parseScenarioShape } from '../../src/formats/scenario.js';
import type { Stored } from '../../src/formats/stored/registry.js';
import { assertFeasible } from '../../src/simulation/feasibility.js';
import { scripted } from '../../src/simulation/forecast.js';
import { attempt, InputError } from '../../src/simulation/input-error.js';
import type { Scenario } from '../../src/simulation/scenario.js';
import { words } from '../../src/wording/app.js';
import { problems } from '../../src/wording/problems.js';
import { notify } from '../state/notices.js';
import { go } from '../state/route.js';
import { savedSandbox } from '../state/saved.js';
import { playMatch, presetSpec } from './matches.js';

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

type StoredDraft = { draft: unknown; moves: unknown[] };

/** Throws if the draft is no scenario in the plane, or its moves cannot be played. */
export function parseVersion({ draft, moves }: StoredDraft): Version {
  const scenario = parseScenarioShape(draft);
  assertPlanar(scenario);
  const adversary = { strategy: 'script', rounds: moves };
  const played = moves.length > 0 ? parseScenario({ ...scripted(scenario, []), adversary }) : null;
  return { scenario, moves: played?.adversary.rounds ?? [] };
}

const versionIn = (stored: StoredDraft) => attempt(() => parseVersion(stored));

/** The oldest make room, but never one that this build cannot read: a newer build may. */
function withVersion(earlier: StoredDraft[], stored: StoredDraft): StoredDraft[] {
  const text = JSON.stringify(stored.draft);
  const all = [...earlier.filter(({ draft }) => JSON.stringify(draft) !== text), stored];
  return all.filter(
    (each, i) => i >= all.length - MOST_FROM_OTHER_TABS || versionIn(each) instanceof InputError,
  );
}

/** A replay's start, without what ties the replay to a level or a player. */
const asStart = (scenario: Scenario): Scenario => ({
  ...scenario,
  level: undefined,
  player: undefined,
  assignment: undefined,
  rate: undefined,
  guesses: undefined,
});

/**
 * The sandbox's start. It is always well formed, but may be one that cannot run. A preset or a file
 * is shown in front of the person's own start, and takes its place only when it is edited.
 */
class Draft {
  readonly past = signal<Version[]>([]);
  private readonly future = signal<Version[]>([]);
  /** False while the preset or file of `playMatch` is on show. */
  readonly showsOwn = signal(false);
  private readonly opened = computed(() => asStart(playMatch.value.spec.scenario));
  private readonly present = signal<Version>({
    scenario: presetSpec('one-liar').scenario,
    moves: [],
  });
  /** What this tab has made, or null while it only follows what is saved. */
  readonly own = signal<Version | null>(null);
  /** The saved draft as this tab last saw it, to tell when another tab has written. */
  private written = '';
  private filed: Version | null = null;

  readonly problem = computed(() => attempt(() => assertFeasible(this.scenario)) ?? null);

  get scenario(): Scenario {
    return this.showsOwn.value ? this.present.value.scenario : this.opened.value;
  }

  get hasOwn(): boolean {
    return this.showsOwn.value || savedSandbox.value.draft !== null;
  }

  get canUndo(): boolean {
    return this.showsOwn.value && this.past.value.length > 0;
  }

  get canRedo(): boolean {
    return this.showsOwn.value && this.future.value.length > 0;
  }

  get moves(): Move[] {
    return this.present.peek().moves;
  }

  load(): void {
    effect(() => {
      const saved = savedSandbox.value;
      untracked(() => (this.own.value ? this.stayWithinReach(saved) : this.follow(saved)));
    });
    // Whatever is opened from now on comes to the front.
    playMatch.subscribe(() => (this.showsOwn.value = false));
    this.showsOwn.value = this.hasOwn;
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
    this.become(joinsLastEdit ? this.past.value : this.pastUntilNow(), { scenario, moves: [] }, []);
  }

  keepMoves(moves: Move[]): void {
    if (JSON.stringify(moves) === JSON.stringify(this.moves)) return;
    this.present.peek().moves = moves;
    this.save();
  }

  undo(): void {
    const past = this.past.value;
    if (this.canUndo)
      this.become(past.slice(0, -1), past.at(-1)!, [this.present.value, ...this.future.value]);
  }

  redo(): void {
    const [next, ...later] = this.future.value;
    if (this.canRedo) this.become([...this.past.value, this.present.value], next, later);
  }

  private pastUntilNow(): Version[] {
    const opened = this.showsOwn.value ? [] : [{ scenario: this.opened.value, moves: [] }];
    return [...this.past.value, this.present.value, ...opened].slice(-MOST_UNDOS);
  }

  private become(past: Version[], present: Version, future: Version[]): void {
    batch(() => {
      this.past.value = past;
      this.present.value = present;
      this.future.value = future;
      this.showsOwn.value = true;
    });
    this.save();
  }

  private follow(saved: Stored['sandbox']): void {
    if (!saved.draft) return;
    const version = versionIn(saved);
    if (version instanceof InputError) {
      notify(words.notices.sandboxUnread(version.message), true);
      return;
    }
    this.past.value = (saved.earlier ?? [])
      .map(versionIn)
      .flatMap((each) => (each instanceof InputError ? [] : each));
    this.present.value = version;
    this.written = JSON.stringify(saved.draft);
  }

  /** When another tab writes over this one's sandbox, it is filed once, so that closing this tab loses nothing. */
  private stayWithinReach({ draft, earlier = [] }: Stored['sandbox']): void {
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
    savedSandbox.update(({ earlier, draft: old, moves: oldMoves }) => {
      const isAnothers = old && JSON.stringify(old) !== before;
      if (isAnothers && before) notify(words.notices.otherTab);
      const kept = isAnothers
        ? withVersion(earlier ?? [], { draft: old, moves: oldMoves })
        : earlier;
      return { draft: { ...scenario }, moves, earlier: kept };
    });
  }
}

export const draft = new Draft();

/** What was in the sandbox before is one undo away. */
export function openInSandbox(scenario: Scenario): void {
  draft.edit(asStart(scenario));
  go({ screen: 'sandbox' });
}
