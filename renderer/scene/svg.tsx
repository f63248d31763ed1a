import type { ComponentChildren } from 'preact';
import { FONT_FAMILY, type Palette } from '../../src/app/palette.js';
import { DEFAULT_WIDTH, type Drawing, type Shape } from './shapes.js';

const short = (value: number) => Number(value.toFixed(2));

/** XML has no way to write these, and one in a name would make the whole file unreadable. */
const legal = (text: string) => text.replace(/[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu, ' ');

function ShapeView({ shape, palette }: { shape: Shape; palette: Palette }) {
  const { colors, lineScale, typeScale } = palette;
  if (shape.kind === 'text') {
    const size = shape.size * typeScale;
    // Office programs ignore dominant-baseline, so the baseline is placed by hand.
    return (
      <text
        x={short(shape.x)}
        y={short(shape.y + size * 0.35)}
        font-size={short(size)}
        text-anchor={shape.anchor}
        fill={colors[shape.tone]}
      >
        {legal(shape.text)}
      </text>
    );
  }
  const paint = {
    fill: shape.fill ? colors[shape.fill] : 'none',
    'fill-opacity': shape.fillAlpha,
    stroke: shape.stroke && colors[shape.stroke],
    'stroke-width': shape.stroke && short((shape.width ?? DEFAULT_WIDTH) * lineScale),
    'stroke-opacity': shape.alpha,
    'stroke-dasharray': shape.dash?.map((length) => length * lineScale).join(' '),
  };
  if (shape.kind === 'circle')
    return <circle cx={short(shape.x)} cy={short(shape.y)} r={short(shape.radius)} {...paint} />;
  const points = shape.spots.map(({ x, y }) => `${short(x)},${short(y)}`).join(' ');
  return shape.closed ? (
    <polygon points={points} {...paint} />
  ) : (
    <polyline points={points} {...paint} />
  );
}

export const Shapes = ({ shapes, palette }: { shapes: Shape[]; palette: Palette }) => (
  <>
    {shapes.map((shape, index) => (
      <ShapeView key={index} shape={shape} palette={palette} />
    ))}
  </>
);

interface Props {
  drawing: Drawing;
  palette: Palette;
  /** In pixels, for a file. On a page it fills its parent. */
  width?: number;
  children?: ComponentChildren;
}

export function SvgDrawing({ drawing: { box, shapes, title }, palette, width, children }: Props) {
  return (
    <svg
      xmlns="http://www.w3.org/2000/svg"
      viewBox={`${box.x} ${box.y} ${box.width} ${box.height}`}
      width={width}
      height={width && Math.round((width * box.height) / box.width)}
      role="img"
      aria-label={legal(title)}
      font-family={`'${FONT_FAMILY}', Nunito, sans-serif`}
      font-weight="700"
      stroke-linejoin="round"
    >
      {children}
      <Shapes shapes={shapes} palette={palette} />
    </svg>
  );
}
