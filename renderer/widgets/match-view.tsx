import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { words } from '../../src/wording/app.js';
import { outcomeOf } from '../../src/wording/terminal.js';
import { stopRecording } from '../export/video.js';
import { useCommands } from '../input/commands.js';
import { reportBodies } from '../match/bodies.js';
import { matchCommands, matchGestures } from '../match/controls.js';
import { runEffects } from '../match/effects.js';
import { MatchPicture } from '../match/match-picture.js';
import type { Match } from '../match/match.js';
import { narrate } from '../match/narrator.js';
import { forked, type MatchSpec } from '../match/spec.js';
import type { ArenaView } from '../canvas/arena-view.js';
import { Arena } from './arena.js';
import { Coach } from './coach.js';
import { Button } from './controls.js';
import { ExportButton } from './export-dialog.js';
import { PlanPanel } from './plan-panel.js';
import { Inspector } from './inspector.js';
import { LayerMenu } from './layer-menu.js';
import { RingClock } from './ring-clock.js';
import { ChartPanel, chartOf, RoundPanel } from './round-panel.js';
import { Transport } from './transport.js';

interface Props {
  match: Match;
  /** The player takes over a run that was being watched. */
  onFork?: (spec: MatchSpec) => void;
  /** The top of the side panel. */
  children: ComponentChildren;
}

function Banner({ match }: { match: Match }) {
  const run = match.run.value;
  if (stopRecording.value) {
    return (
      <div class="banner">
        <strong>{words.export.recording}</strong>
        <Button label={words.export.stop} onClick={stopRecording.value} />
      </div>
    );
  }
  if (!match.isOver.value || match.spec.level) return null;
  return (
    <div class="banner" data-testid="ending">
      <strong>{outcomeOf(run)}</strong>
      <span>{words.ending.rate(run.rate)}</span>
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
      <Button label={words.plan.takeOver} disabled={match.plan.value.length === 0} onClick={fork} />
    </section>
  );
}

function MatchLayout({ match, onFork, children }: Props) {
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
      stopRecording.peek()?.();
      for (const stop of stops) stop();
    };
  }, []);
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
        <div class="corner">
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
      <Transport match={match} />
      <aside class="panel" tabIndex={0} aria-label={words.header.panel}>
        {children}
        <RoundPanel match={match} />
        {match.mode.value.hasPlayer ? (
          <PlanPanel match={match} />
        ) : (
          <Watching match={match} onFork={onFork} />
        )}
        <Inspector match={match} scene={scene} />
        <ChartPanel match={match} />
      </aside>
    </div>
  );
}

/** An arena with its clock, controls and panels. Another match gets a whole new one. */
export const MatchView = (props: Props) => <MatchLayout key={props.match} {...props} />;
