import katex from 'katex';
import { useLayoutEffect, useRef } from 'preact/hooks';

const MARKUP = /(\$\$.+?\$\$|\$.+?\$[.,:?]?|\*\*.+?\*\*|\*.+?\*)/;

export function Formula({ tex, isDisplay = false }: { tex: string; isDisplay?: boolean }) {
  const host = useRef<HTMLSpanElement>(null);
  useLayoutEffect(
    () => katex.render(tex, host.current!, { displayMode: isDisplay }),
    [tex, isDisplay],
  );
  return <span ref={host} />;
}

function inline(piece: string, index: number) {
  if (piece.startsWith('$$')) return <Formula key={index} tex={piece.slice(2, -2)} isDisplay />;
  if (piece.startsWith('$')) {
    // Punctuation goes into the formula, or a line could break before it.
    const [, tex, punctuation] = piece.split('$');
    return <Formula key={index} tex={`${tex}\\text{${punctuation}}`} />;
  }
  if (piece.startsWith('**')) return <strong key={index}>{piece.slice(2, -2)}</strong>;
  return piece.startsWith('*') ? <em key={index}>{piece.slice(1, -1)}</em> : piece;
}

/** Paragraphs with `$formulas$`, `$$displayed ones$$`, `**terms**` and `*stress*`. */
export function Prose({ text }: { text: string }) {
  return (
    <>
      {text.split('\n\n').map((paragraph) => (
        <p key={paragraph}>{paragraph.split(MARKUP).map(inline)}</p>
      ))}
    </>
  );
}

/** For a tooltip. A formula that needs typesetting is left out. */
export const plainText = (paragraph: string): string =>
  paragraph
    .split(MARKUP)
    .map((piece) =>
      piece.includes('\\') ? piece.replace(/\$.*\$/, '…') : piece.replace(/[$*]/g, ''),
    )
    .join('');
