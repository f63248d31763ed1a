import { useComputed } from '@preact/signals';
import { ZoomOut as ZoomOutIcon } from 'lucide-preact';
import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { whyMet } from '../../src/game/levels/setback.js';
import { words } from '../../src/wording/app.js';
import { outcomeOf } from '../../src/wording/terminal.js';
import type { ArenaView } from '../canvas/arena-view.js';
import { useCommands } from '../input/commands.js';
import type { Gestures } from '../input/pointer.js';
import { reportBodies } from '../match/bodies.js';
import { matchCommands, matchGestures } from '../match/controls.js';
import { WHOLE_BOARD } from '../match/core/zoom.js';
import { runEffects } from '../match/effects.js';
import type { Hand } from '../match/hand.js';
import { MatchPicture } from '../match/match-picture.js';
import type { Match } from '../match/match.js';
import { narrate } from '../match/narrator.js';
import { forked, type MatchSpec } from '../match/spec.js';
import { Arena } from './arena.js';
import { Caption } from './caption.js';
import { CloseUpView } from './close-up.js';
import { Coach, CoachMarks, useAdvice } from './coach.js';
import { Button } from './controls.js';
import { ExportButton } from './export-dialog.js';
import { Inspector } from './inspector.js';
import { LayerMenu } from './layer-menu.js';
import { PlanPanel } from './plan-panel.js';
import { RingClock } from './ring-clock.js';
import { chartOf, ChartPanel, RoundPanel } from './round-panel.js';
import { Transport } from './transport.js';
import { useReading } from './use-reading.js';

interface Props {
  match: Match;
  /** The player takes over a run that was being watched. */
  onFork?: (spec: MatchSpec) => void;
  /** The top of the usual side panel. */
  children?: ComponentChildren;
  /** A side panel in place of the usual one. */
  panel?: (scene: MatchPicture) => ComponentChildren;
}

function Banner({ match }: { match: Match }) {
  const run = match.run.value;
  if (!match.isOver.value || match.spec.level || match.spec.isSlide) return null;
  const cause = match.mode.value.hasPlayer && match.shown.value > 0 && whyMet(match.current.value);
  return (
    <div class="banner" data-testid="ending">
      <strong>{outcomeOf(run)}</strong>
      <span>{words.ending.rate(run.rate)}</span>
      {cause && <span class="quiet">{words.setbacks.met[cause](match.shown.value)}</span>}
      <Button
        label={words.ending.again}
        isPrimary
        onClick={() => match.send({ type: 'restart' })}
      />
    </div>
  );
}

function Watching({ match, onFork }: Pick<Props, 'match' | 'onFork'>) {
  const { scenario } = match.spec;
  const fork = () => onFork?.(forked(scenario, match.run.value, match.shown.value));
  return (
    <section class="card">
      <p class="quiet">{words.plan.watching(words.strategy(scenario.adversary.strategy))}</p>
      {!match.run.value.ending && <progress aria-label={words.working} />}
      {onFork && (
        <Button
          label={words.plan.takeOver}
          disabled={match.plan.value.length === 0}
          onClick={fork}
        />
      )}
    </section>
  );
}

function UsualPanel({ match, onFork, children }: Props) {
  return (
    <>
      {children}
      <RoundPanel match={match} />
      {match.mode.value.hasPlayer ? (
        <PlanPanel match={match} />
      ) : (
        <Watching match={match} onFork={onFork} />
      )}
      <ChartPanel match={match} />
    </>
  );
}

interface BesideProps {
  match: Match;
  scene: MatchPicture;
  gestures: Gestures;
  children: ComponentChildren;
}

/** All that is said about the board has a place of its own, so that it never hides a piece. */
function Beside({ match, scene, gestures, children }: BesideProps) {
  const isPlanning = match.phase.value === 'plan';
  const hasCloseUp = useComputed(
    () =>
      scene.planned.hasCloseUp.value &&
      (!match.isOver.value || scene.planned.closeUp.value !== null),
  );
  return (
    <div class={`beside ${scene.isPlain.value ? '' : 'with-inspector'}`}>
      {hasCloseUp.value && (
        <CloseUpView planned={scene.planned} gestures={gestures} isPlanning={isPlanning} />
      )}
      <div class="remarks">
        {children}
        {scene.isCalm.value && <Caption match={match} scene={scene} />}
        {!scene.isPlain.value && match.mode.value.showsForecast && (
          <Inspector match={match} scene={scene} />
        )}
      </div>
    </div>
  );
}

function ZoomOut({ match }: { match: Match }) {
  if (!useReading(match, ({ zoom }) => zoom !== null)) return null;
  return (
    <div class="zoom-out">
      <Button
        label={words.arena.zoomOut}
        icon={ZoomOutIcon}
        iconOnly
        onClick={() => match.send(WHOLE_BOARD)}
      />
    </div>
  );
}

/** A dragged robot follows the pointer, also off the board. */
function Carried({ hand }: { hand: Hand }) {
  const [left, top] = hand.dragged.value?.pointer ?? [];
  return left === undefined ? null : <i class="carried" style={{ left, top }} />;
}

function MatchLayout(props: Props) {
  const { match, panel } = props;
  const scene = useMemo(() => new MatchPicture(match), []);
  const view = useRef<ArenaView | null>(null);
  const gestures = matchGestures(match, scene.hand);
  const advice = useAdvice(match);
  useCommands(matchCommands(match, scene.hand));
  useLayoutEffect(() => {
    const stops = [
      runEffects(match),
      scene.start(),
      narrate(match),
      reportBodies(match, view.current!.motion),
    ];
    return () => {
      for (const stop of stops) stop();
    };
  }, []);
  const isPlain = scene.isPlain.value;
  return (
    <div class={`table ${match.spec.level ? 'level' : ''} ${match.isOver.value ? 'over' : ''}`}>
      <div
        class={`stage board ${scene.isCalm.value ? 'with-caption' : ''} ${scene.planned.hasCloseUp.value ? 'with-close-up' : ''}`}
      >
        <div class="board-grid">
          <RingClock match={match} isPlain={isPlain} />
          <Arena
            picture={scene.picture}
            gestures={gestures}
            onView={(made) => (view.current = made)}
            overlay={(anchors) => <CoachMarks advice={advice} anchors={anchors} />}
          />
          <Beside match={match} scene={scene} gestures={gestures}>
            <Coach advice={advice} />
          </Beside>
        </div>
        <ZoomOut match={match} />
        <Carried hand={scene.hand} />
        <div class={`corner ${isPlain ? 'tucked' : ''}`}>
          <LayerMenu />
          <ExportButton
            scenario={match.spec.scenario}
            match={match}
            view={view}
            chart={() => chartOf(match)}
          />
        </div>
        <Banner match={match} />
      </div>
      <Transport match={match} isPlain={isPlain} />
      <aside class="panel" tabIndex={0} aria-label={words.header.panel}>
        {panel ? panel(scene) : <UsualPanel {...props} />}
      </aside>
    </div>
  );
}

/** An arena with its clock, controls and panels. Another match gets a whole new one. */
export const MatchView = (props: Props) => <MatchLayout key={props.match} {...props} />;
