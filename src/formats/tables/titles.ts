// What a column's title says that it holds.

/** "Pos_X (m)" becomes "pos x". */
export const simplify = (title: string): string =>
  title
    .slice(0, 80)
    .replace(/(?<=\S)\s*[([].*/, '')
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, ' ')
    .trim();

export const NAME = /^(?:(?:robot|node|agent|point) )?(?:names?|label)$/;
/** Names if they are text, and an index if they are numbers. */
export const OWNER = /^(?:robot|node|agent)$/;
export const INDEX =
  /^(?:|(?:\w+ )?(?:id|idx|index|fid)|id \w+|[ogu]id|uuid|objectid|rowid|row ?names?|unnamed \d+(?: \d+)?|(?:robot|node|point|row) (?:i|n|no|nr|num|number))$/;
/** An index only if it holds different whole numbers: N is also north, and row goes with col. */
export const MAYBE_INDEX =
  /^(?:i|n|no|nr|num|number|row|point|pt|key|item|obs|case|sample|station|vertex)$/;
export const CATEGORY = /^(?:class|target|species|group|cluster|team|type|category|colou?r)$/;

/** In the order in which they are preferred. Each word's axis is its group. */
const FAMILIES = [
  /^(?:(x)|(y)|(z)|(w))(?:pos|coords?|coordinate|val|value|koord|koordinate|wert)?$/,
  /^(?:(e|east|easting|eastings|ost|rechtswert)|(n|north|northing|northings|nord|hochwert)|(u|up))$/,
  /^(?:(lon|lng|long|longitude|länge|längengrad)|(lat|latitude|breite|breitengrad))$/,
];
const FILLER =
  /^(?:pos|position|coords?|coordinates?|koordinate|start|point|value|m|cm|mm|km|px|deg|degrees|0)$/;

export interface Axis {
  /** Axes go together if they have the same family, and the same other words, as `x_err` and `y_err` do. */
  family: number;
  rest: string;
  axis: number;
}

/** The family of x1, x2, … */
export const NUMBERED = FAMILIES.length;

export function axesOf(title: string): Axis[] {
  const words = simplify(title)
    .replace(/(\p{L})(\d)/gu, '$1 $2')
    .split(' ');
  const others = (...places: number[]) =>
    words.filter((word, i) => !places.includes(i) && !FILLER.test(word)).join(' ');
  return words.flatMap((word, i) => {
    const named = FAMILIES.flatMap((pattern, family) => {
      const axis = pattern.exec(word)?.slice(1).findIndex(Boolean);
      return axis === undefined ? [] : { family, rest: others(i), axis };
    });
    const isNumbered = word === 'x' && /^\d{1,4}$/.test(words[i + 1] ?? '');
    const numbered = { family: NUMBERED, rest: others(i, i + 1), axis: Number(words[i + 1]) };
    return isNumbered ? [...named, numbered] : named;
  });
}

/** The title of one coordinate of a point that is spread over several columns. */
export const axisTitle = (title: string, axis: number, dimension: number): string =>
  `${title} ${dimension > 4 ? `x${axis + 1}` : 'xyzw'[axis]}`.trim();

/** Whether these could hardly be anything but a header. */
export const namesAxes = (titles: readonly string[]): boolean =>
  titles.some((title) => axesOf(title).some(({ rest }) => rest === '')) ||
  titles.filter((title) => axesOf(title).length > 0).length > 1;
