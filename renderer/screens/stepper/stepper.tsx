import { ChevronLeft, ChevronRight, FastForward, Pause, Play, RotateCcw } from 'lucide-preact';
import { useEffect, useState } from 'preact/hooks';
import type { Instruction } from '../../../src/adversary/message-script.js';
import { nodeCount } from '../../../src/simulation/scenario.js';
import { nextInstruction } from '../../../src/teaching/stepper/moment.js';
import { valuesOf } from '../../../src/teaching/stepper/values.js';
import { words } from '../../../src/wording/app.js';
import { useCommands } from '../../input/commands.js';
import { nodeName, valuesIn } from '../../scene/network.js';
import { modalCount } from '../../state/display.js';
import { announcement } from '../../state/notices.js';
import { Button, Choice } from '../../widgets/controls.js';
import { Scrubber } from '../../widgets/transport.js';
import { StepperRun, stepperRun, stepperSpec } from '../../work/stepper.js';
import { Composer } from './composer.js';
import { InFlight } from './in-flight.js';
import { NetworkView } from './network-view.js';
import { Pseudocode } from './pseudocode.js';
import { Sequence } from './sequence.js';
import { SettingCard } from './setting-card.js';
import { latestArrival, type Showing } from './showing.js';
import { Tallies } from './tallies.js';

const say = words.stepper;
const PLAY_MILLISECONDS = 450;

function Controls({ run }: { run: StepperRun }) {
  const [isPlaying, setIsPlaying] = useState(false);
  const [moment, cursor, instructions] = [
    run.moment.value,
    run.cursor.value,
    run.instructions.value,
  ];
  const next = instructions.at(cursor) ?? nextInstruction(moment);
  const held = next || moment.outcome ? 0 : moment.queue.length;
  const forward = () => (next ?? held > 0) && run.play(next ?? { release: {} });
  const back = () => run.goTo(cursor - 1);
  const restart = () => run.goTo(0);
  const toggle = () => setIsPlaying(!isPlaying);
  const mayDeliver = moment.queue.some(({ isHeld }) => !isHeld);
  const deliverAll = () => mayDeliver && run.play({ deliver: {} });
  useEffect(() => {
    if (!next || moment.outcome) setIsPlaying(false);
    const timer =
      isPlaying && next && modalCount.value === 0
        ? setTimeout(forward, PLAY_MILLISECONDS)
        : undefined;
    return () => clearTimeout(timer);
  }, [isPlaying, moment, modalCount.value]);
  useCommands({
    forward,
    right: forward,
    confirm: forward,
    step: forward,
    redo: forward,
    back,
    left: back,
    undo: back,
    restart,
    pause: toggle,
  });
  const branches = run.branches.value.map((_, index) => String(index));
  const label =
    cursor < instructions.length
      ? say.forward
      : held > 0
        ? say.releaseHeld
        : next && 'tick' in next
          ? moment.outcome
            ? say.nextRound
            : say.endStep
          : say.deliverNext;
  return (
    <div class="transport" role="group" aria-label={words.transport.name}>
      <Button
        label={words.transport.restart}
        icon={RotateCcw}
        iconOnly
        command="restart"
        onClick={restart}
      />
      <Button
        label={say.rewind}
        icon={ChevronLeft}
        iconOnly
        command="back"
        disabled={cursor === run.first}
        onClick={back}
      />
      <Button
        label={isPlaying ? words.transport.pause : say.play}
        icon={isPlaying ? Pause : Play}
        iconOnly
        command="pause"
        onClick={toggle}
      />
      <Scrubber
        shown={cursor - run.first}
        last={instructions.length - run.first}
        onScrub={(to) => run.goTo(run.first + to)}
      />
      {branches.length > 1 && (
        <div class="picker">
          <Choice
            label={say.branches}
            value={String(run.branch.value)}
            values={branches}
            names={(index) => say.branch(Number(index) + 1)}
            onChange={(index) => run.switchTo(Number(index))}
          />
        </div>
      )}
      <Button
        label={say.deliverAll}
        icon={FastForward}
        disabled={!mayDeliver}
        onClick={deliverAll}
      />
      <Button
        label={label}
        icon={ChevronRight}
        isPrimary
        disabled={!next && held === 0}
        onClick={forward}
      />
    </div>
  );
}

function Stepping({ run }: { run: StepperRun }) {
  const moment = run.moment.value;
  const [serials, setSerials] = useState<number[]>([]);
  const [isLarge, setIsLarge] = useState(false);
  // A robot that is picked by hand is followed until the next delivery.
  const [chosen, setChosen] = useState({ robot: 0, at: run.cursor.value });
  const [latest, values] = [latestArrival(moment), valuesOf(moment)];
  const focus = chosen.at === run.cursor.value ? chosen.robot : (latest?.to ?? chosen.robot);
  const picked = moment.queue.filter(({ serial }) => serials.includes(serial));
  const showing: Showing = {
    moment,
    values,
    focus,
    onFocus: (robot) => setChosen({ robot, at: run.cursor.value }),
    picked,
    onPick: (flights) => setSerials(flights.map(({ serial }) => serial)),
  };
  const said =
    latest &&
    say.got(
      latest.to,
      say.message(
        nodeName(moment, latest.from),
        latest.message.kind,
        valuesIn(latest, values).map(({ name }) => name),
      ),
    );
  useEffect(() => void (announcement.value = said ?? ''), [said]);
  useCommands({
    escape: () => setSerials([]),
    digit: (digit) => moment.robots[digit - 1] && showing.onFocus(digit - 1),
  });
  const play = (instructions: Instruction[]) => {
    for (const instruction of instructions) if (!run.moment.value.outcome) run.play(instruction);
    setSerials([]);
  };
  const { scenario } = moment;
  return (
    <div class="table stepper">
      <div class="stage">
        <div class="picture">
          <div class="heading">
            <p data-testid="moment">
              <strong>{say.when(moment.round, moment.outcome ? 'over' : moment.step)}</strong>
              <small class="quiet">
                {say.setting(nodeCount(scenario), scenario.t, words.networks[scenario.network])}
              </small>
            </p>
            <button
              type="button"
              class="mini"
              title={say.enlarge}
              aria-pressed={isLarge}
              onClick={() => setIsLarge(!isLarge)}
            >
              {say.sequence}
            </button>
          </div>
          {isLarge ? <Sequence {...showing} isLarge /> : <NetworkView {...showing} />}
          <p class="quiet small">{say.legend[scenario.network]}</p>
        </div>
        <Pseudocode moment={moment} robot={focus} />
        {!isLarge && <Sequence {...showing} />}
        <Tallies {...showing} />
      </div>
      <Controls run={run} />
      <aside class="panel" aria-label={words.header.panel}>
        <SettingCard run={run} />
        <Composer
          moment={moment}
          may={run.puzzle?.parts[run.spec.part ?? 0].may}
          onSend={(instruction) => play([instruction])}
        />
        {!moment.outcome && <InFlight {...showing} onInstructions={play} />}
      </aside>
    </div>
  );
}

export function StepperScreen() {
  const run = (stepperRun.value ??= new StepperRun(stepperSpec('sync')!));
  return <Stepping key={run} run={run} />;
}
