import { signal } from '@preact/signals';
import { FORMATS } from '../../../src/formats/stored/registry.js';
import { CAMPAIGN } from '../../../src/game/campaign/campaign.js';
import {
  ASSIGNABLE,
  parseAssignment,
  type Assignment,
} from '../../../src/teaching/homework/assignment.js';
import { words } from '../../../src/wording/app.js';
import { levelText } from '../../../src/wording/stories.js';
import { toggled } from '../../state/display.js';
import { Button, Check, Entry, Group } from '../../widgets/controls.js';
import { Dialog } from '../../widgets/dialog.js';
import { ShareButtons } from '../../widgets/share-buttons.js';
import { classAssignment } from '../../work/class-list.js';
import { openAssignment } from '../../work/homework.js';
import { numberFrom } from '../sandbox/scenario-form.js';

const say = words.homework;

const made = signal<Assignment>({
  version: FORMATS.assignment.version,
  kind: 'assignment',
  name: '',
  seed: 1 + Math.floor(Math.random() * 999_999),
  levels: [],
});

function change(changes: Partial<Assignment>): void {
  made.value = { ...made.value, ...changes };
  // Hand-ins for the new one would otherwise be marked against the last.
  if (classAssignment.value && made.value.levels.length > 0) classAssignment.value = made.value;
}

export function AssignmentMaker({ onClose }: { onClose: () => void }) {
  const { name, seed, levels } = made.value;
  const toggle = (id: string) =>
    change({ levels: ASSIGNABLE.filter((each) => toggled(levels, id).includes(each)) });
  const setSeed = (text: string) =>
    change({
      seed: parseAssignment({ ...made.value, levels: ASSIGNABLE, seed: numberFrom(text) }).seed,
    });
  return (
    <Dialog title={say.make} onClose={onClose} isWide>
      <p class="quiet">{say.makeLead}</p>
      <Entry
        label={say.name}
        value={name}
        placeholder={say.title}
        onCommit={(text) => change({ name: text })}
      />
      <Entry label={words.sandbox.fields.seed} value={seed} onCommit={setSeed} />
      <div class="assignable" role="group" aria-label={say.levels}>
        {words.campaign.acts.map((title, act) => {
          const own = CAMPAIGN.filter((level) => level.isAssignable && level.act === act + 1);
          return (
            own.length > 0 && (
              <Group key={title} title={title}>
                {own.map(({ id }) => (
                  <div key={id}>
                    <Check
                      label={levelText(id).title}
                      isOn={levels.includes(id)}
                      onChange={() => toggle(id)}
                    />
                    <p class="quiet small">{levelText(id).goal}</p>
                  </div>
                ))}
              </Group>
            )
          );
        })}
      </div>
      <div class="row">
        <ShareButtons data={made.value} disabled={levels.length === 0} />
        <Button
          label={say.tryIt}
          disabled={levels.length === 0}
          onClick={() => openAssignment(made.value)}
        />
      </div>
    </Dialog>
  );
}
