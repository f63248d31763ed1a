// The run that is open in the message stepper. Its timeline is a list of instructions, and forks are more lists.
import { batch, computed, signal } from '@preact/signals';
import type { Instruction } from '../../src/adversary/message-script.js';
import type { Scenario } from '../../src/simulation/scenario.js';
import { assertSteppable, momentAfter, withMessages } from '../../src/teaching/stepper/moment.js';
import { MESSAGE_PUZZLES } from '../../src/teaching/stepper/puzzle-files.js';
import type { MessagePuzzle } from '../../src/teaching/stepper/puzzle.js';
import { go } from '../state/route.js';

export interface StepperSpec {
  scenario: Scenario;
  /** Which of the ready-made runs or puzzles it is, and which part of a puzzle. */
  name?: string;
  part?: number;
}

/** All that is needed to take a run up again. */
export interface StepperPlace {
  spec: StepperSpec;
  branches: Instruction[][];
  branch: number;
  cursor: number;
}

export class StepperRun {
  readonly puzzle: MessagePuzzle | undefined;
  /** A puzzle's own first instructions cannot be rewound. */
  readonly first: number;
  readonly branches;
  readonly branch = signal(0);
  readonly cursor;
  readonly instructions = computed((): Instruction[] => this.branches.value[this.branch.value]);
  readonly moment = computed(() =>
    momentAfter(this.spec.scenario, this.instructions.value.slice(0, this.cursor.value)),
  );

  /** Throws if the scenario cannot be stepped, or its messages cannot be played. */
  constructor(readonly spec: StepperSpec) {
    const { messages = [] } = spec.scenario.adversary;
    assertSteppable(spec.scenario);
    momentAfter(spec.scenario, messages);
    this.puzzle = MESSAGE_PUZZLES.find(({ id }) => id === spec.name);
    this.first = this.puzzle ? messages.length : 0;
    this.branches = signal([messages]);
    this.cursor = signal(this.first);
  }

  static at({ spec, branches, branch, cursor }: StepperPlace): StepperRun {
    const run = new StepperRun(spec);
    // This throws here, and not on screen, if the branch cannot be played.
    momentAfter(spec.scenario, branches[branch].slice(0, cursor));
    [run.branches.value, run.branch.value, run.cursor.value] = [branches, branch, cursor];
    return run;
  }

  get place(): StepperPlace {
    const { spec, branches, branch, cursor } = this;
    return { spec, branches: branches.value, branch: branch.value, cursor: cursor.value };
  }

  /** The whole of the branch on show, as a scenario that plays it. */
  get replay(): Scenario {
    return withMessages(this.spec.scenario, this.instructions.value);
  }

  /** Anything but what the timeline holds next starts a new branch, and the old one is kept. */
  play(instruction: Instruction): void {
    const [instructions, cursor, branches] = [
      this.instructions.value,
      this.cursor.value,
      this.branches.value,
    ];
    batch(() => {
      if (cursor === instructions.length)
        this.branches.value = branches.with(this.branch.value, [...instructions, instruction]);
      else if (JSON.stringify(instructions[cursor]) !== JSON.stringify(instruction)) {
        this.branches.value = [...branches, [...instructions.slice(0, cursor), instruction]];
        this.branch.value = branches.length;
      }
      this.cursor.value++;
    });
  }

  goTo(cursor: number): void {
    this.cursor.value = Math.max(this.first, Math.min(this.instructions.value.length, cursor));
  }

  switchTo(branch: number): void {
    batch(() => {
      this.branch.value = branch;
      this.goTo(Infinity);
    });
  }
}

const ROUNDS = 8;
const freed = (scenario: Scenario): Scenario => ({
  ...withMessages(scenario, []),
  maxRounds: ROUNDS,
});
const [[small], [, large], [late]] = MESSAGE_PUZZLES.map(({ parts }) => parts);

export const STEPPER_STARTS: Record<string, Scenario> = {
  sync: freed(small.scenario),
  'two-liars': freed(large.scenario),
  async: freed(late.scenario),
};

export function stepperSpec(name: string, part = 0): StepperSpec | undefined {
  const puzzle = MESSAGE_PUZZLES.find(({ id }) => id === name);
  if (puzzle) return { name, part, scenario: puzzle.parts[part].scenario };
  return Object.hasOwn(STEPPER_STARTS, name) ? { name, scenario: STEPPER_STARTS[name] } : undefined;
}

export const stepperRun = signal<StepperRun | null>(null);

export function openInStepper(spec: StepperSpec): void {
  stepperRun.value = new StepperRun(spec);
  go({ screen: 'stepper' });
}

/** The start of any scenario, with its own adversary left out. */
export const stepFromStart = (scenario: Scenario): void =>
  openInStepper({ scenario: freed(scenario) });
