import { Layers } from 'lucide-preact';
import { LAYER_NAMES } from '../../src/teaching/lessons/layers.js';
import { words } from '../../src/wording/app.js';
import { layers, toggleLayer } from '../state/display.js';
import { Check } from './controls.js';

export function LayerMenu() {
  return (
    <details class="menu">
      <summary class="button icon" title={words.layers.title} aria-label={words.layers.title}>
        <Layers aria-hidden="true" />
      </summary>
      <div class="card">
        {LAYER_NAMES.map((layer) => (
          <Check
            key={layer}
            label={words.layers[layer]}
            isOn={layers.value.includes(layer)}
            onChange={() => toggleLayer(layer)}
          />
        ))}
      </div>
    </details>
  );
}
