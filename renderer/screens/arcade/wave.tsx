import { useSignal, type ReadonlySignal } from '@preact/signals';
import { Heart, TriangleAlert } from 'lucide-preact';
import { useEffect, useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { range } from '../../../src/basics/lists.js';
import { LIVES, roundScore, standingAfter } from '../../../src/frozen/starts/arcade.js';
import { whyMet } from '../../../src/game/levels/setback.js';
import { words } from '../../../src/wording/app.js';
import { formatCount } from '../../../src/wording/numbers.js';
import type { ArenaView } from '../../canvas/arena-view.js';
import { useCommands } from '../../input/commands.js';
import { historyOf } from '../../match/core/state.js';
import { runEffects } from '../../match/effects.js';
import { MatchPicture } from '../../match/match-picture.js';
import type { Match } from '../../match/match.js';
import { narrate } from '../../match/narrator.js';
import { Arena } from '../../widgets/arena.js';
import { Button } from '../../widgets/controls.js';
import { RingClock } from '../../widgets/ring-clock.js';
import { endRun, endWave, type OpenRun } from '../../work/arcade-run.js';
import { pilot } from './pilot.js';
import { putOnShow } from './show.js';
import { wavePicture } from './wave-picture.js';

const say = words.arcade;
const MILLISECONDS_BETWEEN_WAVES = 1600;

interface Props {
  run: OpenRun;
  match: Match;
}

function Standing({ run, match }: Props) {
  const [wave, shown] = [run.waves.length + 1, match.shown.value];
  const { score, lives } = useMemo(
    () => standingAfter(run.standing, match.spec.level!, wave, historyOf(match.state)),
    [shown],
  );
  return (
    <div class="hud standing">
      <h2 data-testid="wave">{say.wave(wave)}</h2>
      <strong data-testid="points">{formatCount(score)}</strong>
      <span class="lives" role="img" aria-label={say.lives(lives)}>
        {range(LIVES).map((life) => (
          <Heart key={life} class={life < lives ? 'left' : ''} />
        ))}
      </span>
    </div>
  );
}

function Claim({ run, match, crew }: Props & { crew: ReadonlySignal<number[]> }) {
  const outlook = match.outlook.value;
  if (!outlook || match.isOver.value) return null;
  const history = [...historyOf(match.state), outlook];
  const cause = whyMet(outlook);
  return (
    <div class="hud claim" data-testid="claim" data-splits={!cause}>
      {crew.value.length < match.plan.value.length && <p>{say.asleep}</p>}
      {cause ? (
        <p class="caution">
          <TriangleAlert aria-hidden="true" />
          {say.warnings[cause]}
        </p>
      ) : (
        <>
          <span class="quiet">{say.worth}</span>
          <strong>
            {say.points(roundScore(match.spec.level!, run.waves.length + 1, history).points)}
          </strong>
        </>
      )}
    </div>
  );
}

function Headline({ run, match }: Props) {
  if (match.isOver.value)
    return <p class="headline">{whyMet(match.current.value) ? say.met : say.survived}</p>;
  if (match.isPaused.value) return <p class="headline">{words.clock.paused}</p>;
  return match.shown.value === 0 ? (
    <p class="headline passing">{say.wave(run.waves.length + 1)}</p>
  ) : null;
}

/** One wave in play. The next one gets a whole new view. */
export function Wave({ run, match }: Props) {
  // An accomplice that was picked up stands where the ship claims.
  const crew = useSignal(
    match.state.plan.flatMap(({ at }, liar) =>
      String(at) === String(match.state.plan[0].at) ? liar : [],
    ),
  );
  const scene = useMemo(() => new MatchPicture(match), []);
  const picture = useMemo(() => wavePicture(match, scene, crew), []);
  const view = useRef<ArenaView | null>(null);
  const claimNow = () => match.send({ type: 'advance' });
  const pause = () => match.send({ type: 'togglePause' });
  // The flight controls read the keys and sticks. `steer` only keeps them from the menus.
  useCommands({ confirm: claimNow, toggleRobot: claimNow, pause, escape: pause, steer: () => {} });
  useLayoutEffect(() => {
    const stops = [
      runEffects(match),
      scene.start(),
      narrate(match),
      pilot(match, view.current!, crew),
      putOnShow(match, view.current!, run.waves.length + 1),
    ];
    return () => stops.forEach((stop) => stop());
  }, []);
  const isOver = match.isOver.value;
  useEffect(() => {
    if (!isOver) return undefined;
    const timer = setTimeout(() => endWave(run, match), MILLISECONDS_BETWEEN_WAVES);
    return () => clearTimeout(timer);
  }, [isOver]);

  return (
    <div class="stage flight">
      <Arena
        picture={picture}
        gestures={{ inspect: claimNow }}
        onView={(made) => (view.current = made)}
      />
      <RingClock match={match} />
      <Standing run={run} match={match} />
      <Claim run={run} match={match} crew={crew} />
      <Headline run={run} match={match} />
      <div class="hud buttons">
        {match.isPaused.value && !isOver && (
          <Button label={say.giveUp} onClick={() => endRun(run)} />
        )}
        <Button
          label={match.isPaused.value ? words.transport.resume : words.transport.pause}
          command="pause"
          onClick={pause}
        />
      </div>
    </div>
  );
}
