import { BOUND } from '../../src/protocol/rules.js';
import { RATE_TOLERANCE } from '../../src/simulation/tolerance.js';
import { words } from '../../src/wording/app.js';
import { formatRatio } from '../../src/wording/numbers.js';

const [LEFT, RIGHT] = [8, 292];
const xOf = (ratio: number) => LEFT + (RIGHT - LEFT) * Math.min(1, ratio);

const MARKS: [number, string][] = [
  [0, '0'],
  [0.5, words.half],
  [BOUND, words.bound],
  [1, '1'],
];

export function Gauge({ title, ratio }: { title: string; ratio: number | null }) {
  const isBeyond = ratio !== null && ratio > BOUND + RATE_TOLERANCE;
  return (
    <div class={`gauge ${isBeyond ? 'beyond' : ''}`}>
      <div class="reading">
        <h2>{title}</h2>
        <strong data-testid="ratio">{formatRatio(ratio)}</strong>
      </div>
      <svg viewBox="0 0 300 44" aria-hidden="true">
        <rect class="track" x={LEFT} y="6" width={RIGHT - LEFT} height="14" rx="4" />
        <rect
          class="forbidden"
          x={xOf(BOUND)}
          y="6"
          width={RIGHT - xOf(BOUND)}
          height="14"
          rx="4"
        />
        <rect
          class="level"
          x={LEFT}
          y="6"
          height="14"
          rx="4"
          style={{ width: `${xOf(ratio ?? 0) - LEFT}px` }}
        />
        {MARKS.map(([value, name]) => (
          <g key={name} class={value === BOUND ? 'bound' : ''}>
            {value % 1 > 0 && <line x1={xOf(value)} x2={xOf(value)} y1="1" y2="25" />}
            <text x={xOf(value)} y="39">
              {name}
            </text>
          </g>
        ))}
      </svg>
    </div>
  );
}
