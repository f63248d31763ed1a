import type { LucideIcon } from 'lucide-preact';
import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { words } from '../../src/wording/app.js';
import { keyFor, type BoundCommand } from '../input/bindings.js';
import { hasKeyboard } from '../input/device.js';

interface ButtonProps {
  label: string;
  onClick: () => void;
  icon?: LucideIcon;
  /** Shows the icon alone, with the label as a tip. */
  iconOnly?: boolean;
  /** The command whose key does the same. */
  command?: BoundCommand;
  isPrimary?: boolean;
  isOn?: boolean;
  disabled?: boolean;
  autofocus?: boolean;
  /** Acts as soon as a finger lands. A browser makes no click while another finger is down. */
  actsOnTouch?: boolean;
}

export function Button({
  label,
  onClick,
  icon: Icon,
  iconOnly,
  command,
  isPrimary,
  isOn,
  disabled,
  autofocus,
  actsOnTouch,
}: ButtonProps) {
  const key = command && hasKeyboard.value && keyFor(command);
  const hasActed = useRef(false);
  const press = ({ pointerType }: PointerEvent) => {
    hasActed.current = pointerType !== 'mouse';
    if (hasActed.current) onClick();
  };
  // A click by a key has no `detail`.
  const click = ({ detail }: MouseEvent) => (detail === 0 || !hasActed.current) && onClick();
  return (
    <button
      type="button"
      class={`button ${isPrimary ? 'primary' : ''} ${iconOnly ? 'icon' : ''}`}
      title={iconOnly ? (key ? words.withKey(label, key) : label) : undefined}
      aria-label={label}
      aria-pressed={isOn}
      disabled={disabled}
      autofocus={autofocus}
      onPointerDown={actsOnTouch ? press : undefined}
      onClick={click}
    >
      {Icon && <Icon aria-hidden="true" />}
      {!iconOnly && label}
      {!iconOnly && key && <kbd data-key={key} />}
    </button>
  );
}

interface ChoiceProps<Value extends string> {
  label: string;
  value: Value | '';
  values: readonly Value[];
  names: Record<Value, string> | ((value: Value) => string);
  /** The name of a first entry that stands for no choice. */
  blank?: string;
  onChange: (value: Value) => void;
  onBlank?: () => void;
}

export function Choice<Value extends string>({
  label,
  value,
  values,
  names,
  blank,
  onChange,
  onBlank,
}: ChoiceProps<Value>) {
  const choose = (text: string) => {
    const chosen = values.find((each) => each === text);
    if (chosen) onChange(chosen);
    else onBlank?.();
  };
  return (
    <label class="field">
      <span>{label}</span>
      <select
        aria-label={label}
        value={value}
        onChange={({ currentTarget }) => choose(currentTarget.value)}
      >
        {blank !== undefined && <option value="">{blank}</option>}
        {values.map((each) => (
          <option key={each} value={each}>
            {typeof names === 'function' ? names(each) : names[each]}
          </option>
        ))}
      </select>
    </label>
  );
}

interface EntryProps {
  label: string;
  value: string | number | undefined;
  placeholder?: string;
  /** May throw, and the message is then shown under the field. */
  onCommit: (text: string) => void;
}

/** A text field that takes effect on Enter or on leaving it. */
export function Entry({ label, value, placeholder, onCommit }: EntryProps) {
  const [typed, setTyped] = useState<string | null>(null);
  const [problem, setProblem] = useState<string | null>(null);
  // A deferred effect would wipe what was typed while it waited.
  useLayoutEffect(() => {
    setTyped(null);
    setProblem(null);
  }, [value]);
  const commit = (text: string) => {
    try {
      onCommit(text.trim());
      setTyped(null);
      setProblem(null);
    } catch (error) {
      if (!(error instanceof Error)) throw error;
      setProblem(error.message);
    }
  };
  return (
    <div class="entry">
      <label class="field">
        <span>{label}</span>
        <input
          type="text"
          value={typed ?? value ?? ''}
          placeholder={placeholder}
          maxLength={200}
          spellcheck={false}
          aria-invalid={problem !== null}
          onInput={({ currentTarget }) => setTyped(currentTarget.value)}
          onChange={({ currentTarget }) => commit(currentTarget.value)}
        />
      </label>
      {problem && (
        <p class="problem" role="alert">
          {problem}
        </p>
      )}
    </div>
  );
}

export function Check({
  label,
  isOn,
  disabled,
  onChange,
}: {
  label: string;
  isOn: boolean;
  disabled?: boolean;
  onChange: (isOn: boolean) => void;
}) {
  return (
    <label class="check">
      <input
        type="checkbox"
        checked={isOn}
        disabled={disabled}
        onChange={({ currentTarget }) => onChange(currentTarget.checked)}
      />
      {label}
    </label>
  );
}

export function Group({ title, children }: { title: string; children: ComponentChildren }) {
  return (
    <fieldset class="group">
      <legend>{title}</legend>
      {children}
    </fieldset>
  );
}

export function Facts({ rows }: { rows: [name: string, value: string][] }) {
  return (
    <dl class="facts">
      {rows.map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}

export function Table({
  label,
  columns,
  children,
}: {
  label: string;
  columns: string[];
  children: ComponentChildren;
}) {
  return (
    <table aria-label={label}>
      <thead>
        <tr>
          {columns.map((column) => (
            <th key={column} scope="col">
              {column}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>{children}</tbody>
    </table>
  );
}
