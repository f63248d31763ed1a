// A lesson is steps over live runs. Its numbers, and the answers to its questions, are read off those.
import type { Run } from '../../simulation/record.js';
import type { Scenario } from '../../simulation/scenario.js';
import { formatLength, formatList, formatRatio, NUMBER_WORDS } from '../../wording/numbers.js';
import { momentAfter } from '../stepper/moment.js';
import { FACTS, isFact, type Fact, type Subject } from './facts.js';

/** A question to the class. The choices lie between the bounds, and the next step gives the answer. */
export interface Poll {
  fact: Fact;
  bounds: number[];
}

export function subjectOf(
  step: { scene: string; round: number | 'last'; robot?: number; instructions?: number },
  scenes: Record<string, Scenario>,
  runs: Record<string, Run>,
): Subject {
  const [scenario, run] = [scenes[step.scene], runs[step.scene]];
  const instructions = scenario.adversary.messages?.slice(0, step.instructions);
  return {
    scenario,
    run,
    round: step.round === 'last' ? run.rounds.length - 1 : step.round,
    robot: step.robot ?? 0,
    moment: instructions && momentAfter(scenario, instructions),
  };
}

export const rightChoice = ({ fact, bounds }: Poll, subject: Subject): number =>
  bounds.filter((bound) => Number(FACTS[fact](subject)) >= bound).length;

const RATIOS = ['ratio', 'proved', 'exposure'];
const FACT = /\[\[(\w+)(?:=(\w+))?\]\]/g;

/**
 * `[[fact]]` becomes its value. `[[fact=two]]` becomes “two”, for a sentence whose sense rests on
 * that number, and throws if the run has another.
 */
export const withFacts = (text: string, subject: Subject): string =>
  text
    .replace(/(?<=[Rr]obots?) (?=\[\[)/g, '\u00A0')
    .replace(FACT, (_, name: string, word?: string) => {
      if (!isFact(name)) throw new Error(`A lesson asks for the unknown fact "${name}".`);
      const value = FACTS[name](subject);
      if (word === undefined) {
        if (Array.isArray(value)) return formatList(value);
        return RATIOS.includes(name) ? String(Number(formatRatio(value))) : formatLength(value);
      }
      if (NUMBER_WORDS[word.toLowerCase()] === value) return word;
      throw new Error(`A lesson says that "${name}" is ${word}, and it is ${String(value)}.`);
    });

/** For where there is no run: a fact's word stays, and a value is left out. */
export const withoutFacts = (text: string): string =>
  text.replace(FACT, (_, _name: string, word?: string) => word ?? '…');
