import type { ScreenPoint } from '../../src/physics/screen-point.js';
import type { Palette } from '../../src/app/palette.js';
import { DEFAULT_WIDTH, type Drawing, type Outline, type Shape } from '../scene/shapes.js';

/** Points for each unit of the drawing, which makes the arena about 12 cm wide. */
const SCALE = 0.4;
const ANCHORS = { start: 'west', middle: 'center', end: 'east' };

const ESCAPES: Record<string, string> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '√2': '$\\sqrt{2}$',
  '′': "$'$",
  '…': '\\ldots{}',
};

const escapeTex = (text: string) =>
  text
    .replace(/\p{Cc}/gu, ' ')
    .replace(/√2|[\\^~<>|′…{}$&#_%]/g, (found) => ESCAPES[found] ?? `\\${found}`);

const length = (value: number) => `${(value * SCALE).toFixed(2)}pt`;
const at = ({ x, y }: ScreenPoint) => `(${x.toFixed(1)},${(-y).toFixed(1)})`;

function optionsOf(
  { fill, fillAlpha, stroke, alpha, width = DEFAULT_WIDTH, dash }: Outline,
  lineScale: number,
): string {
  return [
    fill && `fill=bm-${fill}`,
    fillAlpha !== undefined && `fill opacity=${fillAlpha.toFixed(2)}`,
    stroke && `draw=bm-${stroke}, line width=${length(width * lineScale)}`,
    alpha !== undefined && `draw opacity=${alpha.toFixed(2)}`,
    dash && `dash pattern=on ${length(dash[0])} off ${length(dash[1])}`,
  ]
    .filter(Boolean)
    .join(', ');
}

function command(shape: Shape, { lineScale, typeScale }: Palette): string {
  if (shape.kind === 'text') {
    const size = length(shape.size * typeScale);
    const style = `anchor=${ANCHORS[shape.anchor]}, text=bm-${shape.tone}, font=\\sffamily\\fontsize{${size}}{${size}}\\selectfont`;
    return `\\node[${style}] at ${at(shape)} {${escapeTex(shape.text)}};`;
  }
  const path =
    shape.kind === 'circle'
      ? `${at(shape)} circle[radius=${shape.radius.toFixed(1)}]`
      : [...shape.spots.map(at), ...(shape.closed ? ['cycle'] : [])].join(' -- ');
  return `\\path[${optionsOf(shape, lineScale)}] ${path};`;
}

/** A `tikzpicture` to `\input`. It needs nothing but the tikz package. */
export function tikzOf({ shapes }: Drawing, palette: Palette): string {
  const colors = Object.entries(palette.colors).map(
    ([tone, hex]) => `\\definecolor{bm-${tone}}{HTML}{${hex.slice(1).toUpperCase()}}`,
  );
  const body = [...colors, ...shapes.map((shape) => command(shape, palette))]
    .map((row) => `  ${row}\n`)
    .join('');
  return `\\begin{tikzpicture}[x=${SCALE}pt, y=${SCALE}pt, line join=round, inner sep=0pt]\n${body}\\end{tikzpicture}\n`;
}
