import type { ComponentChildren } from 'preact';

interface Props {
  title: string;
  advice: string;
  cause: string;
  children?: ComponentChildren;
}

/** The page for saved work that this build cannot open. */
export const Unreadable = ({ title, advice, cause, children }: Props) => (
  <div class="page">
    <header>
      <h2 class="free-text">{title}</h2>
      <p class="quiet">{advice}</p>
    </header>
    <p class="problem free-text">{cause}</p>
    {children}
  </div>
);
