import { words } from '../../src/wording/app.js';
import { showsDetails } from '../state/display.js';
import { settings } from '../state/saved.js';
import { Check } from './controls.js';

export const DetailsSwitch = () => (
  <Check
    label={words.level.details}
    isOn={showsDetails.value}
    onChange={(isOn) => settings.update(() => ({ showsDetails: isOn }))}
  />
);
