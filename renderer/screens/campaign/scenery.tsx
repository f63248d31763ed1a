// The landscapes of the moon, one for each act. They take their colours from the act's look.
import { Random } from '../../../src/adversary/random.js';
import { range } from '../../../src/basics/lists.js';

interface Landscape {
  /** The middle and the radius of what hangs in the sky. */
  orb: [x: number, y: number, radius: number];
  /** Paths along the top of the far ground and the near ground, from x = 0 to x = 400. */
  far: string;
  near: string;
  /** Thin lines in the act's accent. */
  marks: string;
}

const LANDSCAPES: Landscape[] = [
  {
    orb: [270, 44, 20],
    far: 'M0 84Q40 78 70 82l14-9q26 6 52 0l16 10Q220 76 290 82l12-6q20 4 40 0l12 7L400 80',
    near: 'M0 102Q100 92 200 99T400 96',
    marks:
      'M160 97V62m-8 35 8-22 8 22M152 56a11 11 0 0 0 0 12M168 56a11 11 0 0 1 0 12M226 110a18 3 0 1 0 .1 0M70 109a12 2 0 1 0 .1 0',
  },
  {
    orb: [140, 34, 11],
    far: 'M0 88 22 60l14 20 20-36 22 40 26-18 18 20 34-28 14 18 30-52 24 46 14-18 22 34 30-44 20 38 24-16 20 20 24-30 22 28',
    near: 'M0 104l60-6 14-14 10 15 80 3 50-5 46 3 12-18 14 18 114-3',
    marks: 'M200 24l-5 30 8 12-4 18M290 42l-3 24 6 10M56 44l-2 22 6 8M130 110l26-3 12 5 30-4',
  },
  {
    orb: [236, 62, 34],
    far: 'M0 80Q40 54 90 70T190 66Q230 92 290 76T400 62',
    near: 'M0 96Q70 108 130 90T250 100Q330 112 400 88',
    marks: 'M150 104q20-8 44-2M168 112q22-7 46-1M40 112q20 4 44-1M300 114q26 1 50-5',
  },
  {
    orb: [150, 36, 14],
    far: 'M0 86h36V66h34v20h40V74h22v12h54V48h40v22h20v16h50V60h32v26h72',
    near: 'M0 97H400',
    marks:
      'M0 103H400M0 112H400M200 97v23M160 97l-22 23M240 97l22 23M120 97l-46 23M280 97l46 23M80 97 10 120M320 97l70 23',
  },
  {
    orb: [150, 38, 9],
    far: 'M0 90l90-4 60-6 26-6 10-34 12-6 6-20 40-3 30 4 50-5 76 3',
    near: 'M0 104l80-5 70 3 40-6 30 4 70-5 110 5',
    marks: 'M204 36l60-3 50 3 86-2M194 54l56-2 70 3 80-3M188 72l70-3 60 2 82-1',
  },
  {
    orb: [276, 30, 12],
    far: 'M0 88l40-4 22-26h14l22 28 52-2 36-42h24l38 42 40 2 22-22h12l22 20 56 2',
    near: 'M0 102l70-5 40 5 70-4 60 5 70-6 90 5',
    marks:
      'M192 36q-8-10 0-18t-2-16M204 36q8-8 1-16t4-14M69 52q-6-8 0-14t0-12M316 58q6-7 0-13t1-11M198 44l-5 16 8 10-4 14',
  },
  {
    orb: [200, 84, 36],
    far: 'M0 76Q70 66 130 82T270 82Q340 68 400 78',
    near: 'M0 100Q110 92 200 102T400 98',
    marks: 'M200 40V20M172 48l-10-17M228 48l10-17M154 66l-18-10M246 66l18-10',
  },
];

/** It fills its box from the bottom up, and is cut off at both sides if the box is narrow. */
export function Scenery({ act }: { act: number }) {
  const { orb, far, near, marks } = LANDSCAPES[(act - 1) % LANDSCAPES.length];
  return (
    <svg
      class="scenery"
      viewBox="0 0 400 120"
      preserveAspectRatio="xMidYMax slice"
      aria-hidden="true"
    >
      <circle class="halo" cx={orb[0]} cy={orb[1]} r={orb[2] + 8} />
      <circle class="orb" cx={orb[0]} cy={orb[1]} r={orb[2]} />
      <path class="far" d={`${far}V120H0Z`} />
      <path class="near" d={`${near}V120H0Z`} />
      <path class="marks" d={marks} />
    </svg>
  );
}

const random = new Random(7);
const STARS = range(130).map(() => random.inBall(3));

export const Sky = () => (
  <svg
    class="sky"
    viewBox="-60 -60 120 120"
    preserveAspectRatio="xMidYMid slice"
    aria-hidden="true"
  >
    {STARS.map(([x, y, depth], index) => (
      <circle key={index} cx={90 * x} cy={70 * y} r={0.11 + 0.09 * depth} />
    ))}
  </svg>
);
