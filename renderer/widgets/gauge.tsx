import { BOUND } from '../../src/protocol/rules.js';
import { RATE_TOLERANCE } from '../../src/simulation/tolerance.js';
import { words } from '../../src/wording/app.js';
import { formatRatio } from '../../src/wording/numbers.js';

const [LEFT, RIGHT] = [8, 292];
const xOf = (ratio: number) => LEFT + (RIGHT - LEFT) * Math.min(1, ratio);

/** Ticks that are nearer than this would have their names run together. */
const LEAST_GAP = 0.12;

interface Props {
  title: string;
  ratio: number | null;
  /** The rule's own, if it has one on the radius. Otherwise the paper's is shown to compare with. */
  bound?: number;
}

export function Gauge({ title, ratio, bound = BOUND }: Props) {
  const ticks: [number, string][] = [
    [0, '0'],
    [0.5, bound - 0.5 < LEAST_GAP ? '' : words.half],
    [bound, bound === BOUND ? words.bound : words.ownBound(bound)],
    [1, '1'],
  ];
  const isBeyond = ratio !== null && ratio > bound + RATE_TOLERANCE;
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
          x={xOf(bound)}
          y="6"
          width={RIGHT - xOf(bound)}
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
        {ticks.map(([value, name]) => (
          <g key={name} class={value === bound ? 'bound' : ''}>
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
