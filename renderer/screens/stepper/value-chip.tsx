import type { NamedValue } from '../../../src/teaching/stepper/values.js';
import { formatPoint } from '../../../src/wording/numbers.js';
import { toneOf } from '../../scene/network.js';

export const ValueChips = ({ values }: { values: readonly NamedValue[] }) => (
  <span class="values">
    {values.map((value, index) => (
      <b
        key={index}
        title={formatPoint(value.value)}
        style={{ background: `var(--${toneOf(value)})` }}
      >
        {value.name}
      </b>
    ))}
  </span>
);
