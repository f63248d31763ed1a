import { batch, computed, signal } from '@preact/signals';
import type { Move } from '../../src/adversary/move.js';
import { parseScenario, parseScenarioShape } from '../../src/formats/scenario.js';
import { assertFeasible } from '../../src/simulation/feasibility.js';
import { scripted } from '../../src/simulation/forecast.js';
import { InputError } from '../../src/simulation/input-error.js';
import type { Scenario } from '../../src/simulation/scenario.js';
import { problems } from '../../src/wording/problems.js';
import { go } from '../state/route.js';
import { savedSandbox } from '../state/saved.js';
import { presetSpec } from './matches.js';

const MOST_UNDOS = 200;

export function assertPlanar({ robots }: Scenario): void {
  const odd = robots.find((robot) => robot.length > 2 || robot.length !== robots[0].length);
  if (odd) throw new InputError(problems.planeOnly(odd.length));
}

interface Version {
  scenario: Scenario;
  /** The rounds that the player has driven from it. */
  moves: Move[];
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
    const { draft, moves } = savedSandbox.value;
    if (!draft) return;
    try {
      const scenario = parseScenarioShape(draft);
      assertPlanar(scenario);
      const played =
        moves.length > 0
          ? parseScenario({
              ...scripted(scenario, []),
              adversary: { strategy: 'script', rounds: moves },
            })
          : null;
      this.present.value = { scenario, moves: played?.adversary.rounds ?? [] };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      await savedSandbox.setAside();
    }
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

  private save(): void {
    const { scenario, moves } = this.present.peek();
    savedSandbox.update(() => ({ draft: { ...scenario }, moves }));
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
