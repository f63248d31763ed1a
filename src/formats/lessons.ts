import * as z from 'zod';
import { LESSON_FILES } from '../../assets/lessons/index.js';
import { LAYER_NAMES } from '../game/layers.js';
import { isFact, type Fact } from '../game/lesson.js';
import { parseScenario } from './scenario.js';
import { closedObject, parseWith } from './schema.js';

const overlaySchema = z.discriminatedUnion('kind', [
  /** The first `count` hulls of the robot's view, and what they have in common. */
  closedObject({ kind: z.literal('hulls'), count: z.int() }),
  /** The round's real messages of these kinds, to everyone or to one robot's inbox. */
  closedObject({
    kind: z.literal('messages'),
    steps: z.array(z.string()),
    about: z.enum(['robots', 'liars']),
    inbox: z.int().optional(),
  }),
  /** The proof's inequalities, around a q that can be dragged. */
  closedObject({ kind: z.literal('proof'), parts: z.array(z.enum(['near', 'inside', 'sum'])) }),
  /** The robot's safe area alone, around a target that can be dragged. */
  closedObject({ kind: z.literal('exposure'), shows: z.enum(['worst', 'heat', 'cases']) }),
  /** Each robot's own count of rounds. */
  closedObject({ kind: z.literal('counts') }),
]);

const stepSchema = closedObject({
  id: z.string(),
  scene: z.string(),
  round: z.union([z.int(), z.literal('last')]).default(1),
  stage: z.enum(['start', 'heard', 'computed', 'moved']),
  layers: z.array(z.enum(LAYER_NAMES)),
  /** The camera is on the new ball, and not on the old. */
  zoom: z.boolean().optional(),
  robot: z.int().optional(),
  overlay: overlaySchema.optional(),
  ask: closedObject({
    fact: z.custom<Fact>((name) => isFact(String(name))),
    bounds: z.array(z.number()),
  }).optional(),
});

const lessonSchema = closedObject({
  id: z.string(),
  /** The step that pictures the lesson in the list. */
  cover: z.string(),
  scenes: z.record(z.string(), z.unknown().transform(parseScenario)),
  steps: z.array(stepSchema),
});

export type Lesson = z.output<typeof lessonSchema>;
export type Step = z.output<typeof stepSchema>;
export type Overlay = z.output<typeof overlaySchema>;

export const LESSONS: Lesson[] = LESSON_FILES.map((file) => parseWith(lessonSchema, file));
