import { useComputed, useSignal, type ReadonlySignal } from '@preact/signals';
import { Crosshair, Move, Pause, Play } from 'lucide-preact';
import { useEffect, useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { whyMet } from '../../../src/game/levels/setback.js';
import { ORIGIN } from '../../../src/physics/screen-point.js';
import { words } from '../../../src/wording/app.js';
import type { ArenaView } from '../../canvas/arena-view.js';
import { useCommands } from '../../input/commands.js';
import { device } from '../../input/device.js';
import type { Thumbs } from '../../input/flight.js';
import { runEffects } from '../../match/effects.js';
import { MatchPicture } from '../../match/match-picture.js';
import { narrate } from '../../match/narrator.js';
import { playSound } from '../../state/sound.js';
import { Arena } from '../../widgets/arena.js';
import { Button } from '../../widgets/controls.js';
import { endRun, endWave } from '../../work/arcade-run.js';
import { Countdown, Headline, Standing, Worth, type WaveProps } from './hud.js';
import { pilot } from './pilot.js';
import { PausePrompt, TutorialPrompt } from './prompt.js';
import { putOnShow, shake } from './show.js';
import { Stick } from './stick.js';
import { Tutor } from './tutor.js';
import { comingFlag, wavePicture } from './wave-picture.js';

const say = words.arcade;
const MILLISECONDS_BETWEEN_WAVES = 1600;

/** The one thing that most needs saying. It has a place of its own, outside the arena. */
function Prompt(props: WaveProps & { tutor: Tutor; crew: ReadonlySignal<number[]> }) {
  const { run, match, tutor, crew } = props;
  const isCrewAsleep = crew.value.length < match.spec.scenario.byzantine;
  if (match.isOver.value) {
    const remarks = whyMet(match.current.value) ? say.remarks.met : say.remarks.survived;
    return (
      <div class="remark">
        <q>{remarks[run.waves.length % remarks.length]}</q>
      </div>
    );
  }
  if (match.isPaused.value) return <PausePrompt onGiveUp={() => endRun(run)} />;
  if (tutor.step.value) return <TutorialPrompt step={tutor.step.value} />;
  return isCrewAsleep ? <p class="remark">{say.asleep}</p> : null;
}

/** One wave in play. The next one gets a whole new view. */
export function Wave({ run, match }: WaveProps) {
  // An accomplice that was picked up stands where the ship claims.
  const crew = useSignal(
    match.state.plan.flatMap(({ at }, liar) =>
      String(at) === String(match.state.plan[0].at) ? liar : [],
    ),
  );
  const flag = useMemo(() => comingFlag(match), []);
  const tutor = useMemo(() => new Tutor(match, flag, run.teaches), []);
  // The tutorial's first round has enough to show without the flag.
  const shownFlag = useComputed(() =>
    tutor.step.value && match.shown.value === 0 ? null : flag.value,
  );
  const scene = useMemo(() => new MatchPicture(match), []);
  const picture = useMemo(() => wavePicture(scene, match, shownFlag, crew), []);
  const thumbs = useMemo((): Thumbs => ({ fly: ORIGIN, aim: ORIGIN }), []);
  const view = useRef<ArenaView | null>(null);

  function claim(): void {
    if (!tutor.refusesClaim) return match.send({ type: 'advance' });
    shake(view.current!, 6);
    return playSound('thud');
  }
  function claimByRightClick(event: MouseEvent): void {
    event.preventDefault();
    // A thumb that rests on a stick asks for the same menu.
    if (device.value === 'mouse') claim();
  }
  const pause = () => match.send({ type: 'togglePause' });
  // The flight controls read the keys and sticks. `steer` only keeps them from the menus.
  useCommands({ confirm: claim, toggleRobot: claim, pause, escape: pause, steer: () => {} });
  useLayoutEffect(() => {
    const stops = [
      tutor.watch(view.current!),
      runEffects(match),
      scene.start(),
      narrate(match),
      pilot(match, view.current!, crew, thumbs),
      putOnShow(match, view.current!, run.waves.length + 1),
    ];
    return () => stops.forEach((stop) => stop());
  }, []);
  const [isOver, isPaused, step] = [match.isOver.value, match.isPaused.value, tutor.step.value];
  useEffect(() => {
    if (!isOver) return undefined;
    const timer = setTimeout(() => endWave(run, match), MILLISECONDS_BETWEEN_WAVES);
    return () => clearTimeout(timer);
  }, [isOver]);

  const isTouched = device.value === 'touch';
  return (
    <div class="flight" onContextMenu={claimByRightClick}>
      <div class={`cockpit ${isTouched ? 'by-touch' : ''}`} data-teaching={step}>
        <Standing run={run} match={match} />
        <div class="wave-buttons">
          {step && step !== 'clock' && <Button label={say.skip} onClick={tutor.skip} />}
          <Button
            label={isPaused ? words.transport.resume : words.transport.pause}
            icon={isPaused ? Play : Pause}
            iconOnly={isTouched}
            command="pause"
            actsOnTouch
            onClick={pause}
          />
        </div>
        <div class="wave-prompt" aria-live="polite" data-testid="prompt">
          <Prompt run={run} match={match} tutor={tutor} crew={crew} />
        </div>
        <div class="airspace">
          <Arena picture={picture} onView={(made) => (view.current = made)} />
          <Countdown match={match} />
          <Headline run={run} match={match} />
        </div>
        <Worth run={run} match={match} />
        {isTouched && (
          <>
            <Stick name="fly" icon={Move} thumbs={thumbs} />
            <div class="trigger">
              <Button label={say.claim} isPrimary actsOnTouch onClick={claim} />
            </div>
            <Stick name="aim" icon={Crosshair} thumbs={thumbs} />
          </>
        )}
      </div>
    </div>
  );
}
