import { computed, effect, signal, type ReadonlySignal } from '@preact/signals';
import type { PlannedAction } from '../../src/game/planning/plan.js';
import { samePoint } from '../../src/geometry/point.js';
import type { Delivery } from '../../src/simulation/network.js';
import { EngineWorker } from '../engine/engine-worker.js';
import type { Pulse } from '../scene/picture.js';
import { reducesMotion } from '../state/display.js';
import { checkpointOf } from './core/readings.js';
import type { Match } from './match.js';

/** Beyond this a round's messages are too many to trace, let alone to draw. */
export const MOST_TRACED = 32;
const MOST_PULSES = 220;

function pulseOf(
  { from, to, about, value }: Delivery,
  robots: number,
  plan: readonly PlannedAction[],
): Pulse {
  const bodyOf = (node: number) => {
    if (node < robots) return node;
    const own = plan.filter(({ liar }) => liar === node - robots);
    const speaker = own.find(({ at, audience }) =>
      value ? samePoint(at, value) : audience.includes(to),
    );
    return robots + plan.indexOf(speaker ?? own[0]);
  };
  return { from: bodyOf(from), to: bodyOf(to), isLie: about.some((node) => node >= robots) };
}

function thinned(pulses: Pulse[], robots: number): Pulse[] {
  const stride = Math.ceil(pulses.length / MOST_PULSES);
  return pulses.filter(({ from }, i) => i % stride === 0 || (from >= robots && stride < 4));
}

/** The round's messages, one wave for each kind, in the order in which the kinds first arrived. */
function wavesOf(
  deliveries: readonly Delivery[],
  robots: number,
  plan: readonly PlannedAction[],
): Pulse[][] {
  return [...new Set(deliveries.map(({ kind }) => kind))].map((kind) =>
    thinned(
      deliveries
        .filter((delivery) => delivery.kind === kind && delivery.to < robots)
        .map((delivery) => pulseOf(delivery, robots, plan)),
      robots,
    ),
  );
}

/** In a crowd only the claims are shown, on their way to their audiences. */
function claimWave(robots: number, plan: readonly PlannedAction[]): Pulse[] {
  const stride = Math.ceil(
    plan.reduce((sum, { audience }) => sum + audience.length, 1) / MOST_PULSES,
  );
  return plan.flatMap(({ audience }, action) =>
    audience
      .filter((to) => (to + action) % stride === 0)
      .map((to) => ({ from: robots + action, to, isLie: true })),
  );
}

/** The messages that fly across the arena while the robots broadcast. */
export class Traffic {
  private readonly waves = signal<Pulse[][]>([]);
  readonly shown = computed(() => {
    const { phase, progress } = this.match;
    if (phase.value !== 'broadcast' || reducesMotion.value) return undefined;
    const place = progress.value * this.waves.value.length;
    return { pulses: this.waves.value[Math.floor(place)] ?? [], progress: place % 1 };
  });

  constructor(
    private readonly match: Match,
    private readonly isPlain: ReadonlySignal<boolean>,
  ) {}

  /** Fetches each round's real messages as it begins, until the returned function is called. */
  start(): () => void {
    const { match } = this;
    const worker = new EngineWorker();
    const stop = effect(() => {
      const round = match.phase.value === 'broadcast' && match.outlook.peek();
      if (!round) return;
      const { plan, run } = match.state;
      const robots = round.positions.length;
      const isTraced = run.n <= MOST_TRACED && !this.isPlain.peek();
      this.waves.value = isTraced ? [] : [claimWave(robots, plan)];
      if (!isTraced) return;
      const checkpoint = checkpointOf(match.state);
      void worker
        .ask((engine) => engine.trace(checkpoint, round.move, null))
        .then((all) => all && (this.waves.value = wavesOf(all, robots, plan)));
    });
    return () => {
      stop();
      worker.cancel();
    };
  }
}
