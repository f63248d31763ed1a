import type { Lesson, Step } from '../../../src/formats/lessons.js';
import { planOf } from '../../../src/game/plan.js';
import { subjectOf } from '../../../src/game/lesson.js';
import { nearestInHull } from '../../../src/geometry/nearest.js';
import { range, type Point } from '../../../src/geometry/point.js';
import type { Delivery } from '../../../src/simulation/network.js';
import { viewOf, type Run } from '../../../src/simulation/record.js';
import { words } from '../../../src/wording/app.js';
import type { EngineWorker } from '../../engine/engine-worker.js';
import { liarLooks } from '../../match/match-picture.js';
import { pulseOf } from '../../match/traffic.js';
import type { Picture } from '../../scene/picture.js';
import { cameraAt, configurationMarks, outcomeMarks, robotLooks } from '../../scene/round-marks.js';
import { hullMarks } from '../../scene/hulls.js';
import { exposurePicture, type Exposed } from './exposure.js';
import { proofMarks, type Proof } from './proof.js';

/** What the engine made of a lesson's scenes. */
export interface Material {
  runs: Record<string, Run>;
  /** The first round's messages, for the scenes that show them. */
  messages: Record<string, Delivery[]>;
}

/** Runs the scenes that these steps of a lesson show. */
export function runScenes(
  { scenes }: Lesson,
  steps: Step[],
  worker: EngineWorker,
): Promise<Material | undefined> {
  return worker.ask(async (engine) => {
    const material: Material = { runs: {}, messages: {} };
    const load = async (name: string) => {
      const scenario = scenes[name];
      const { run } = await engine.compare(scenario);
      material.runs[name] = run;
      if (!steps.some(({ scene, overlay }) => scene === name && overlay?.kind === 'messages'))
        return;
      const moment = { scenario, moves: [], played: 0, positions: scenario.robots };
      const inboxes = scenario.robots.map((_, robot) =>
        engine.trace(moment, run.rounds[1].move, robot),
      );
      material.messages[name] = (await Promise.all(inboxes)).flat();
    };
    await Promise.all([...new Set(steps.map(({ scene }) => scene))].map(load));
    return material;
  });
}

/** `q` is where the reader has moved it, if anywhere. */
export function proofOf(step: Step, { runs }: Material, q: Point | null): Proof | null {
  if (step.overlay?.kind !== 'proof') return null;
  const { run, round: index } = subjectOf(step, runs);
  const round = run.rounds[index];
  return {
    parts: step.overlay.parts,
    old: run.rounds[index - 1],
    round,
    view: viewOf(round, step.robot ?? null),
    q: q ?? round.witness!.q,
  };
}

/** `moved` is where the reader has put the target, if anywhere. */
export function exposedIn(step: Step, { runs }: Material, moved: Point | null): Exposed | null {
  if (step.overlay?.kind !== 'exposure') return null;
  const { run, round, robot } = subjectOf(step, runs);
  const { area, target } = viewOf(run.rounds[round], robot)!;
  return { shows: step.overlay.shows, area, target: moved ? nearestInHull(moved, area) : target! };
}

export function stepPicture(step: Step, material: Material, q: Point | null): Picture {
  const exposed = exposedIn(step, material, q);
  if (exposed) return exposurePicture(exposed);
  const { stage, layers, overlay, robot = null } = step;
  const { run, round } = subjectOf(step, material.runs);
  const [before, after] = [run.rounds[round - 1], run.rounds[round]];
  const plan =
    stage === 'start' && overlay?.kind !== 'messages'
      ? []
      : planOf(after.move, before, []).filter(({ liar }) => liar !== null);
  const picture: Picture = {
    camera: cameraAt(run.rounds, step.zoom ? round : round - 1),
    robots: robotLooks(
      (stage === 'moved' ? after : before).positions,
      stage === 'start' ? null : after,
    ),
    liars: liarLooks(
      stage === 'moved' || overlay
        ? plan.map(({ liar, at }) => ({ liar, at, audience: [] }))
        : plan,
    ),
    marks: [
      ...configurationMarks(run.rounds, round - 1, layers),
      ...(stage === 'computed' || stage === 'moved'
        ? outcomeMarks(before, after, { layers, selected: overlay ? null : robot })
        : []),
    ],
  };
  if (robot !== null) picture.robots[robot].isSelected = true;

  const proof = proofOf(step, material, q);
  if (proof) {
    picture.marks.push(...proofMarks(proof));
    for (const look of picture.robots) look.heard = [];
    picture.liars = [{ at: proof.q, name: words.arena.q, kind: 'handle' }];
  } else if (overlay?.kind === 'hulls') {
    const claims = viewOf(after, robot)?.claims ?? [];
    picture.marks.push(
      ...hullMarks([...before.positions, ...claims.map(({ at }) => at)], range(overlay.count)),
    );
  } else if (overlay?.kind === 'messages') {
    const robots = before.positions.length;
    const pulses = material.messages[step.scene]
      .filter(({ kind, to }) => overlay.steps.includes(kind) && to === (overlay.inbox ?? to))
      .map((delivery) => pulseOf(delivery, robots, plan));
    picture.traffic = {
      pulses: pulses.filter(({ isLie }) => isLie === (overlay.about === 'liars')),
    };
    if (overlay.inbox !== undefined) picture.robots[overlay.inbox].isSelected = true;
  } else if (overlay?.kind === 'counts') {
    run.halts?.forEach(
      ({ estimatedIterations }, index) =>
        (picture.robots[index].name = words.lessons.count(estimatedIterations ?? 0)),
    );
  }
  return picture;
}
