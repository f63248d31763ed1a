// A step's picture in the plane. It fills the stage, and holds only what the step asks for.
import { FAR } from '../../../src/adversary/situation.js';
import { range } from '../../../src/basics/lists.js';
import { planOf } from '../../../src/game/planning/plan.js';
import { toHuddles } from '../../../src/geometry/huddles.js';
import {
  along,
  distance,
  samePoint,
  subtract,
  unit,
  type Ball,
  type Point,
} from '../../../src/geometry/point.js';
import { smallestBall } from '../../../src/geometry/smallest-ball.js';
import { flatFraming } from '../../../src/physics/lens.js';
import { viewOf, type Round, type View } from '../../../src/simulation/record.js';
import type { Subject } from '../../../src/teaching/lessons/facts.js';
import type { Step } from '../../../src/teaching/lessons/lesson-files.js';
import { pooledArea } from '../../../src/teaching/lessons/proof.js';
import { words } from '../../../src/wording/app.js';
import { liarLooks } from '../../match/looks.js';
import { hullGraphics, subsetGraphics } from '../../scene/hulls.js';
import type { Graphic, Picture } from '../../scene/picture.js';
import {
  configurationGraphics,
  outcomeGraphics,
  robotLooks,
  TARGET_SIZE,
} from '../../scene/round-graphics.js';
import { exposedIn, exposurePicture } from './exposure.js';
import { lengthGraphics, point, proofOf, proofPicture } from './proof.js';

const FRAMINGS = {
  whole: flatFraming(365),
  /** With room for names, and for liars beside the robots that they stand on. */
  labelled: flatFraming(320),
  withFar: { ballSize: 295, bandStart: 335 },
};
/** In radii of what else is shown: a claim beyond this goes to the rim. */
const NEAR = 2;
const LABEL_SCALE = 1.4;
const PROOF_LABEL_SCALE = 1.75;

function outline({ center, radius }: Ball): Point[] {
  const turns = range(24).map((i) => (i * Math.PI) / 12);
  return turns.map((turn) => along(center, [Math.cos(turn), Math.sin(turn)], radius));
}

function framed(picture: Omit<Picture, 'camera'>, { center, radius }: Ball): Picture {
  const { robots, liars, graphics } = picture;
  const balls = graphics.flatMap((graphic) =>
    graphic.kind === 'ball' ? outline(graphic.ball) : [],
  );
  const places = [...robots.map(({ at }) => at), ...balls];
  const inner = smallestBall(places);
  const claims = liars.map(({ at }) => at);
  const near = claims.filter((at) => distance(at, inner.center) <= NEAR * inner.radius);
  const isLabelled = robots.some(
    ({ name, at }) => name || claims.some((claim) => samePoint(claim, at)),
  );
  const framing = near.length < claims.length ? 'withFar' : isLabelled ? 'labelled' : 'whole';
  const camera = smallestBall([...places, ...near]);
  // The band has no scale here, so whatever is in it stands on the rim, and its caption says how far.
  const far = liars.filter(({ at }) => !near.includes(at));
  const radii = new Set(far.map(({ at }) => Math.round(distance(at, center) / radius)));
  for (const liar of far)
    liar.at = along(camera.center, unit(subtract(liar.at, camera.center)), FAR * camera.radius);
  const farCaption = radii.size === 1 ? words.lessons.away([...radii][0]) : undefined;
  return { ...picture, camera, framing: FRAMINGS[framing], farCaption };
}

const placesIn = ({ missing, claims }: View, { positions }: Round): Point[] => [
  ...positions.filter((_, robot) => !missing.includes(robot)),
  ...claims.map(({ at }) => at),
];

function overlayGraphics({ overlay }: Step, subject: Subject): Graphic[] {
  const { run, round, robot } = subject;
  const [before, view] = [run.rounds[round - 1], viewOf(run.rounds[round], robot)!];
  switch (overlay?.kind) {
    case 'radius':
      return [
        { kind: 'ball', ball: before, stroke: 'robot', width: 2 },
        ...lengthGraphics(
          before.center,
          along(before.center, [1, 0], before.radius),
          along(before.center, [0, -1], 1),
          words.arena.ball,
          'robot',
        ),
        { kind: 'pin', at: before.center, tone: 'robot', glyph: 'dot', size: 11 },
      ];
    case 'hulls':
      return hullGraphics(placesIn(view, before), range(overlay.count));
    case 'subsets':
      return subsetGraphics(placesIn(view, before), view.area);
    case 'pool':
      return [
        {
          kind: 'region',
          vertices: pooledArea(subject),
          stroke: 'wall',
          fill: 'wall',
          fillAlpha: 0.2,
        },
        point(run.rounds[round].witness!.q, words.arena.q),
      ];
    case 'history':
      return run.rounds.slice(0, round + 1).map((ball, index) => ({
        kind: 'ball',
        ball,
        stroke: 'robot',
        width: 3,
        caption:
          index === round
            ? words.lessons.after(index)
            : index === 0
              ? words.lessons.start
              : undefined,
      }));
    case 'safe-points':
      return [
        {
          kind: 'ball',
          ball: smallestBall(view.safePoints),
          stroke: 'series0',
          dash: [8, 6],
          caption: 'W',
        },
        ...toHuddles(view.safePoints).places.map((at): Graphic => ({
          kind: 'pin',
          at,
          tone: 'text',
          glyph: 'ring',
          size: 30,
        })),
      ];
    default:
      return [];
  }
}

function captionOf({ overlay, shows }: Step, { run, round }: Subject, robot: number): string {
  if (overlay?.kind === 'counts')
    return words.lessons.count(run.halts![robot].estimatedIterations!);
  if (overlay?.kind !== 'views') return shows.includes('names') ? String(robot) : '';
  const { missing, claims } = viewOf(run.rounds[round], robot)!;
  const heard = range(run.n - run.byzantine).filter((other) => !missing.includes(other));
  return words.lessons.view(robot, [...heard, ...claims.map(({ from }) => words.liarLetter(from))]);
}

function scenePicture(step: Step, subject: Subject): Picture {
  const { stage, layers, shows, overlay } = step;
  const { run, round, robot } = subject;
  const [before, after] = [run.rounds[round - 1], run.rounds[round]];
  const views = after.views.filter(({ robots, claims }) =>
    shows.includes('own') ? robots.includes(robot) : !shows.includes('lied') || claims.length > 0,
  );
  const robots = robotLooks(
    (stage === 'moved' ? after : before).positions,
    stage === 'start' ? null : after,
  );
  robots.forEach((look, index) =>
    Object.assign(look, {
      name: captionOf(step, subject, index),
      tag: '',
      isLate: look.isLate && shows.includes('late'),
      isListening: shows.includes('audiences') && look.mood === 'fooled',
      isSelected: index === step.robot,
    }),
  );
  const plan = shows.includes('liars') ? planOf(after.move, before, []) : [];
  const liars = liarLooks(plan.filter(({ liar }) => liar !== null));
  for (const look of liars) {
    if (!shows.includes('audiences')) look.audience = [];
    if (overlay?.kind !== 'views') look.name = '';
  }
  const graphics = [
    ...(overlay?.kind === 'history' ? [] : configurationGraphics(run.rounds, round - 1, layers)),
    ...(stage === 'computed' || stage === 'moved'
      ? outcomeGraphics(before, { ...after, views }, { layers, stylesInOrder: true })
      : []),
    ...overlayGraphics(step, subject),
  ];
  for (const graphic of graphics)
    if (graphic.kind === 'pin' && graphic.size === TARGET_SIZE) graphic.size *= 2;
  return framed({ robots, liars, graphics }, before);
}

/** `moved` is where the reader has put the step's handle, if anywhere. */
export function stepPicture(step: Step, subject: Subject, moved: Point | null): Picture {
  const [exposed, proof] = [exposedIn(step, subject, moved), proofOf(step, subject, moved)];
  const picture = exposed
    ? exposurePicture(exposed)
    : proof
      ? proofPicture(proof)
      : scenePicture(step, subject);
  return { ...picture, isPlain: true, labelScale: proof ? PROOF_LABEL_SCALE : LABEL_SCALE };
}
