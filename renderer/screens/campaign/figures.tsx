// The game's characters, for the pages that tell the story.
import { ART } from '../../scene/art.js';
import { Shapes } from '../../scene/svg.js';
import { palette } from '../../state/display.js';

/** Pieces of the board's own art, drawn one over the other around the origin. */
export const Art = ({ parts }: { parts: (keyof typeof ART)[] }) => (
  <Shapes
    shapes={parts.flatMap((part) => ART[part])}
    palette={{ ...palette.value, lineScale: 1 }}
  />
);

export const Liar = () => <Art parts={['liarHull', 'liar']} />;

export const LiarFace = () => (
  <svg viewBox="-26 -26 52 52" aria-hidden="true">
    <Liar />
  </svg>
);

/** A line in the liar's voice, beside its face. */
export const Voice = ({ line }: { line: string }) => (
  <div class="voice">
    <LiarFace />
    <p>{line}</p>
  </div>
);
