import type { ComponentChildren } from 'preact';

export interface NoteProps {
  /** Sets its colour. A `tip` is the quiet note that is there when no other is. */
  kind: 'tip' | 'hint' | 'proved' | 'search' | 'reason';
  title?: string;
  text?: string;
  children?: ComponentChildren;
}

/** A help card shows one note at a time, so the panel never outgrows the window. */
export const Note = ({ kind, title, text, children }: NoteProps) => (
  <div class="note" data-kind={kind} data-testid="note" aria-live="polite">
    {title && <h3>{title}</h3>}
    {text && <p>{text}</p>}
    {children}
  </div>
);
