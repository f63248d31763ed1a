import * as z from 'zod';
import { keysOf } from '../../basics/keys.js';
import { parseAssets } from '../../formats/assets.js';
import { parseScenario } from '../../formats/scenario.js';
import { closedObject, parseWith } from '../../formats/schema.js';
import { SOURCES } from '../../wording/sources.js';
import { isFact, type Fact } from './facts.js';
import { LAYER_NAMES } from './layers.js';
import { LISTINGS } from './pseudocode.js';

const overlaySchema = z.discriminatedUnion('kind', [
  /** The first `count` hulls of the robot's view, and what they have in common. */
  closedObject({ kind: z.literal('hulls'), count: z.int() }),
  /** The nodes in a ring, after so many `instructions` of the scene's messages. */
  closedObject({
    kind: z.literal('network'),
    /** Only what is said of this node. */
    about: z.int().optional(),
    /** Only these in flight; or in their place, those of a kind that have arrived. */
    flying: z.enum(['none', 'S']).optional(),
    arrived: z.enum(['echo', 'ready']).optional(),
    captions: z.enum(['tally', 'S', 'T', 'view']).optional(),
  }),
  /** One part of the proof, around a q that can be dragged. */
  closedObject({
    kind: z.literal('proof'),
    part: z.enum(['areas', 'near', 'ruled-out', 'inside', 'both', 'sum']),
  }),
  /** The robot's safe area alone, around a target that can be dragged. */
  closedObject({ kind: z.literal('exposure'), shows: z.enum(['worst', 'heat', 'cases']) }),
  /** The robots' ball with its radius, every hull of the view, and what each view holds. */
  closedObject({ kind: z.literal(['radius', 'subsets', 'views']) }),
  /** The safe area of all accepted values, with the proof's q. */
  closedObject({ kind: z.literal('pool') }),
  /** The set W, each robot's count, and every round's ball. */
  closedObject({ kind: z.literal(['safe-points', 'counts', 'history']) }),
  /** The radius by round, and which of Gather's sets S is inside which T. */
  closedObject({ kind: z.literal(['chart', 'sets-inside']) }),
]);

const stepSchema = closedObject({
  id: z.string(),
  scene: z.string(),
  round: z.union([z.int(), z.literal('last')]).default(1),
  stage: z.enum(['start', 'heard', 'computed', 'moved']).default('start'),
  instructions: z.int().optional(),
  layers: z.array(z.enum(LAYER_NAMES)).default([]),
  /** What is drawn besides the robots. `own` and `lied` keep to the robot's view, or to those with a lie. */
  shows: z.array(z.enum(['names', 'liars', 'audiences', 'late', 'own', 'lied'])).default([]),
  robot: z.int().optional(),
  overlay: overlaySchema.optional(),
  /** Pseudocode under the text, with the lines that the step is about. */
  code: closedObject({ of: z.enum(keysOf(LISTINGS)), at: z.array(z.string()) }).optional(),
  source: z.enum(keysOf(SOURCES)),
  ask: closedObject({
    fact: z.custom<Fact>((name) => isFact(String(name))),
    bounds: z.array(z.number()),
  }).optional(),
});

const lessonSchema = closedObject({
  id: z.string(),
  /** In the list of lessons, a lower number comes first. */
  order: z.number(),
  /** The step that pictures the lesson in the list. */
  cover: z.string(),
  scenes: z.record(z.string(), z.unknown().transform(parseScenario)),
  steps: z.array(stepSchema),
});

export type Lesson = z.output<typeof lessonSchema>;
export type Step = z.output<typeof stepSchema>;
export type Overlay = z.output<typeof overlaySchema>;

const FILES = import.meta.glob('../../../assets/lessons/*.json', {
  eager: true,
  import: 'default',
});

export const LESSONS: Lesson[] = parseAssets(FILES, (file) =>
  parseWith(lessonSchema, file),
).toSorted((a, b) => a.order - b.order);

export const findLesson = (id: string): Lesson => LESSONS.find((lesson) => lesson.id === id)!;
