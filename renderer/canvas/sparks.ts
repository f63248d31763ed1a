import type { Tone } from '../../src/app/palette.js';
import { range } from '../../src/basics/lists.js';
import { ORIGIN, stepFrom, type ScreenPoint } from '../../src/physics/screen-point.js';
import { label, line, type Shape } from '../scene/shapes.js';

interface Spark {
  from: ScreenPoint;
  angle: number;
  /** How far it will go, in arena units, and how long it takes. */
  reach: number;
  seconds: number;
  age: number;
  tone: Tone;
  text?: string;
}

const MOST_SPARKS = 240;

/** Particles and rising figures. They are for show, and nothing reads them. */
export class Sparks {
  private live: Spark[] = [];

  get isAtRest(): boolean {
    return this.live.length === 0;
  }

  /** Without an angle, in all directions. */
  burst(from: ScreenPoint, tone: Tone, count: number, reach: number, angle?: number): void {
    const fresh = range(count).map(() => ({
      from: { ...from },
      angle:
        angle === undefined ? 2 * Math.PI * Math.random() : angle + 0.7 * (Math.random() - 0.5),
      reach: reach * (0.4 + 0.6 * Math.random()),
      seconds: 0.3 + 0.35 * Math.random(),
      age: 0,
      tone,
    }));
    this.live = [...this.live, ...fresh].slice(-MOST_SPARKS);
  }

  say(text: string, tone: Tone, from = ORIGIN): void {
    this.live.push({
      from: { ...from },
      angle: -Math.PI / 2,
      reach: 70,
      seconds: 1.3,
      age: 0,
      tone,
      text,
    });
  }

  advance(seconds: number): void {
    this.live = this.live.filter((spark) => (spark.age += seconds) < spark.seconds);
  }

  get shapes(): Shape[] {
    return this.live.map(({ from, angle, reach, seconds, age, tone, text }) => {
      const left = 1 - age / seconds;
      const head = stepFrom(from, angle, reach * (1 - left * left));
      if (text) return label(head, text, tone, 34);
      return line([stepFrom(head, angle, -14 * left), head], {
        stroke: tone,
        width: 1 + 3 * left,
        alpha: left,
      });
    });
  }
}
