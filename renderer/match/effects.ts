// The edge of the state machine: the clock and the workers give it what it needs.
import { effect, untracked } from '@preact/signals';
import { proxy } from 'comlink';
import { teamsOf } from '../../src/game/planning/symmetry.js';
import { EngineWorker } from '../engine/engine-worker.js';
import { modalCount, reducesMotion } from '../state/display.js';
import { everyFrame, everyOtherFrame } from '../state/frames.js';
import { notify } from '../state/notices.js';
import { playSound } from '../state/sound.js';
import {
  neededForecast,
  neededRounds,
  neededSearch,
  neededWatch,
  needsTicks,
} from './core/needs.js';
import { checkpointOf } from './core/readings.js';
import { SEARCHES } from './core/search.js';
import type { MatchState } from './core/state.js';
import { plannedMove } from './core/timeline.js';
import type { Match } from './match.js';
import { modeOf } from './modes/index.js';

/** Runs while the match is on screen. The returned function stops it and frees its workers. */
export function runEffects(match: Match): () => void {
  const { report, spec } = match;
  const workers = [new EngineWorker(), new EngineWorker(), new EngineWorker()];
  const [timeline, forecasts, searches] = workers;

  /** Serves each new need. What `serve` returns is called when that need has passed. */
  function on<Need>(
    reading: (state: MatchState) => Need | null,
    serve: (need: Need) => (() => void) | void,
  ) {
    const need = match.readParts(reading);
    return effect(() => {
      const wanted = need.value;
      return wanted === null ? undefined : untracked(() => serve(wanted));
    });
  }

  const [isTicking, cue] = [match.read(needsTicks), match.read((state) => state.cue)];
  const heardCue = cue.peek();
  const stops = [
    effect(() => report({ type: 'preferBrief', isBrief: reducesMotion.value })),
    effect(() =>
      isTicking.value && modalCount.value === 0
        ? everyFrame((seconds) => report({ type: 'tick', seconds }))
        : undefined,
    ),
    effect(() => {
      const next = cue.value;
      if (!next || next === heardCue) return;
      untracked(() => {
        if ('sound' in next) playSound(next.sound);
        else notify('note' in next ? next.note : next.problem, 'problem' in next);
      });
    }),

    on(neededRounds, ({ moves, kept, next }) => {
      void timeline
        .ask((engine) => engine.play(spec.scenario, moves, kept + 1, next.round))
        .then(
          (run) => run && report({ type: 'played', moves, run }),
          (error) => {
            report({ type: 'failed', moves });
            throw error;
          },
        );
    }),
    on(neededWatch, (known) => {
      void timeline
        .ask((engine) => engine.watch(spec.scenario, known))
        .then((run) => run && report({ type: 'watched', known, run }));
    }),
    // Showing a forecast takes most of a frame on a slow machine, and would halve a drag's smoothness.
    on(
      neededForecast,
      everyOtherFrame((need) => {
        const { state } = match;
        const [checkpoint, move] = [checkpointOf(state), plannedMove(state)];
        const offersPlaces = modeOf(state).play === 'calm' && modeOf(state).showsForecast;
        const claims = {
          plan: need.plan,
          teams: teamsOf(need.plan, need.links),
          level: spec.level,
        };
        void forecasts
          .ask((engine) => engine.forecast(checkpoint, move, offersPlaces ? claims : undefined))
          .then((forecast) => forecast && report({ type: 'forecast', ...need, ...forecast }));
      }),
    ),
    on(neededSearch, ({ purpose, request }) => {
      const onProgress = proxy((share: number, rate: number | null) =>
        report({ type: 'searching', request, share, rate }),
      );
      void searches
        .ask((engine) => engine.attack(request, SEARCHES[purpose].seconds, onProgress))
        .then((line) => line && report({ type: 'found', request, line }))
        .finally(() => report({ type: 'found', request, line: null }));
      return () => searches.cancel();
    }),
  ];
  return () => {
    for (const stop of stops) stop();
    for (const worker of workers) worker.cancel();
    match.send({ type: 'cancelSearch' });
  };
}
