import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { whyMet } from '../../src/game/levels/setback.js';
import { words } from '../../src/wording/app.js';
import { outcomeOf } from '../../src/wording/terminal.js';
import type { ArenaView } from '../canvas/arena-view.js';
import { useCommands } from '../input/commands.js';
import { reportBodies } from '../match/bodies.js';
import { matchCommands, matchGestures } from '../match/controls.js';
import { runEffects } from '../match/effects.js';
import { MatchPicture } from '../match/match-picture.js';
import type { Match } from '../match/match.js';
import { narrate } from '../match/narrator.js';
import { forked, type MatchSpec } from '../match/spec.js';
import { Arena } from './arena.js';
import { Coach } from './coach.js';
import { Button } from './controls.js';
import { ExportButton } from './export-dialog.js';
import { Inspector } from './inspector.js';
import { LayerMenu } from './layer-menu.js';
import { PlanPanel } from './plan-panel.js';
import { RingClock } from './ring-clock.js';
import { chartOf, ChartPanel, RoundPanel } from './round-panel.js';
import { Transport } from './transport.js';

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

function MatchLayout(props: Props) {
  const { match, panel } = props;
  const scene = useMemo(() => new MatchPicture(match), []);
  const view = useRef<ArenaView | null>(null);
  useCommands(matchCommands(match));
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
    <div class="table">
      <div class="stage">
        <Arena
          picture={scene.picture}
          gestures={matchGestures(match, scene)}
          onView={(made) => (view.current = made)}
          overlay={(anchors) => <Coach match={match} anchors={anchors} />}
        />
        <RingClock match={match} />
        {!isPlain && match.mode.value.showsForecast && <Inspector match={match} scene={scene} />}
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
