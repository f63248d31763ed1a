interface Props {
  /** By id. Those that begin with `on-` are rules, which fire whenever their message comes. */
  lines: Record<string, string>;
  current: readonly string[];
  /** The rule that the latest message went to. */
  handling?: string;
}

export const CodeLines = ({ lines, current, handling }: Props) => (
  <ol>
    {Object.entries(lines).map(([id, text]) => (
      <li
        key={id}
        class={`${id.startsWith('on-') ? 'rule' : ''} ${id === handling ? 'handling' : ''}`}
        aria-current={current.includes(id) ? 'step' : undefined}
      >
        {text}
      </li>
    ))}
  </ol>
);
