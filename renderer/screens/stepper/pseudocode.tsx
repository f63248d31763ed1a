import { thresholdsOf } from '../../../src/teaching/stepper/knowledge.js';
import type { Moment } from '../../../src/teaching/stepper/moment.js';
import { words } from '../../../src/wording/app.js';
import { CodeLines } from '../../widgets/code-lines.js';
import { latestArrival } from './showing.js';

const say = words.stepper;

/** The line that a robot waits on, and the rule that its latest message went to. */
function linesOf(moment: Moment, robot: number): { waiting: string; handling?: string } {
  const { sets, view } = moment.robots[robot];
  if (!sets) return { waiting: view ? 'move' : moment.step === 'send' ? 'note' : 'accept' };
  const latest = latestArrival(moment);
  return {
    waiting: view ? 'move' : sets.T.own ? 'T' : sets.S.own ? 'S' : 'values',
    handling: latest?.to === robot ? `on-${latest.message.kind}` : undefined,
  };
}

export function Pseudocode({ moment, robot }: { moment: Moment; robot: number }) {
  const { waiting, handling } = linesOf(moment, robot);
  const lines = say.code[moment.scenario.network](thresholdsOf(moment.scenario));
  return (
    <section class="card pseudocode" aria-label={say.codeOf(robot)}>
      <h2>{say.codeOf(robot)}</h2>
      <CodeLines lines={lines} current={[waiting]} handling={handling} />
    </section>
  );
}
