// Positions in JSON that is no scenario: lists of rows or objects, pandas' layouts, and GeoJSON.
import { InputError } from '../../simulation/input-error.js';
import { tables } from '../../wording/tables.js';
import { isRecord } from '../schema.js';
import { tableOf } from './header.js';
import { assertTableSize, rowsOfColumns, titledTable, type Table } from './table.js';
import { axisTitle } from './titles.js';

type Fields = Record<string, unknown>;

/** The keys under which an object may keep its table. */
const WRAPPERS = 'points|positions|coordinates|coords|data|nodes|vertices|features';
const WRAPPER = new RegExp(`^(?:${WRAPPERS})$`, 'i');
const WRAPPED = new RegExp(`"(?:${WRAPPERS}|robots)"\\s*:\\s*(?=\\[)`, 'i');

/** The text of the table alone, since a graph's links or a replay's moves may be of any size. */
export function tablePart(json: string): string {
  const key = /^\s*\{/.test(json) ? WRAPPED.exec(json) : null;
  if (!key) return json;
  const start = key.index + key[0].length;
  let end = start + 1;
  for (let depth = 1; depth > 0 && end < json.length; end++) {
    if (json[end] === '[') depth++;
    else if (json[end] === ']') depth--;
  }
  return json.slice(start, end);
}

const isList = (data: unknown): data is unknown[] => Array.isArray(data) && data.length > 0;
const isPoint = (data: unknown): data is number[] =>
  isList(data) && data.every((x) => typeof x === 'number');
const isFlat = (data: unknown) => typeof data !== 'object' || data === null;
const textOf = (data: unknown) =>
  typeof data === 'string'
    ? data.trim()
    : data === null || data === undefined
      ? ''
      : JSON.stringify(data);

const titled = (titles: string[], rows: unknown[][], notes?: string[]) =>
  titledTable(
    titles,
    rows.map((cells) => cells.map(textOf)),
    notes,
  );

/** A point or an object within an object gives a column for each of its parts. */
function flatten(fields: Fields, prefix = ''): [string, unknown][] {
  return Object.entries(fields).flatMap(([key, value]): [string, unknown][] => {
    const title = `${prefix}${key}`;
    if (isRecord(value)) return flatten(value, `${title} `);
    // R's jsonlite puts every value in a list of one.
    if (isList(value) && value.length === 1 && isFlat(value[0])) return [[title, value[0]]];
    if (!isPoint(value)) return [[title, value]];
    assertTableSize(1, value.length);
    return value.map((x, k) => [axisTitle(title, k, value.length), x]);
  });
}

/** A row may be given in several objects, so that many points can share one feature's properties. */
function fromObjects(objects: (Fields | Fields[])[], notes?: string[]): Table {
  const found = new Set<string>();
  const rows = objects.map((parts) => {
    const row = new Map([parts].flat().flatMap((fields) => flatten(fields)));
    for (const title of row.keys()) found.add(title);
    assertTableSize(objects.length, found.size);
    return row;
  });
  const titles = [...found];
  if (titles.length === 0) throw new InputError(tables.noPositions);
  return titled(
    titles,
    rows.map((row) => titles.map((title) => row.get(title))),
    notes,
  );
}

/** A property that is called x is no coordinate. */
const propertiesOf = ({ properties }: Fields): Fields =>
  Object.fromEntries(
    Object.entries(isRecord(properties) ? properties : {}).map(([key, value]) => [
      /^[xyzw]$/i.test(key) ? `property ${key}` : key,
      value,
    ]),
  );

/** Gives each point with its feature's properties. */
function geoPoints(data: unknown, notes: Set<string>, properties: Fields = {}): Fields[][] {
  if (!isRecord(data)) throw new InputError(tables.noGeometry);
  const { type, features, geometries, geometry, coordinates } = data;
  const parts = features ?? geometries;
  if (Array.isArray(parts)) return parts.flatMap((part) => geoPoints(part, notes, properties));
  if (type === 'Feature') return geoPoints(geometry, notes, propertiesOf(data));
  const pointsIn = (list: unknown): number[][] => {
    if (isPoint(list)) return [list];
    if (!Array.isArray(list)) throw new InputError(tables.noGeometry);
    const isRing =
      String(type).endsWith('Polygon') &&
      isPoint(list[0]) &&
      String(list[0]) === String(list.at(-1));
    if (isRing) notes.add(tables.closingPoint);
    return (isRing ? list.slice(0, -1) : list).flatMap(pointsIn);
  };
  return pointsIn(coordinates).map((point) => [{ '': point }, properties]);
}

function fromList(list: unknown[]): Table | null {
  if (list.every(isRecord)) return fromObjects(list);
  if (
    !list.every(isList) ||
    !list.every((row) => row.length === list[0].length && row.every(isFlat))
  )
    return null;
  if (list.every(isPoint)) return titled([], list);
  const { data, ...rest } = titled([], list);
  return tableOf({ ...rest, rows: data });
}

const GEO_TYPE = /^(?:Feature|Geometry)(?:Collection)?$|^(?:Multi)?(?:Point|LineString|Polygon)$/;

/** Null for anything else, which is then taken for a scenario. */
export function tableInJson(data: unknown): Table | null {
  const isGeo = (item: unknown) =>
    isRecord(item) && typeof item.type === 'string' && GEO_TYPE.test(item.type);
  if (isGeo(data) || (isList(data) && data.every(isGeo))) {
    const notes = new Set<string>();
    const points = [data].flat().flatMap((item) => geoPoints(item, notes));
    return fromObjects(points, [...notes]);
  }
  if (isList(data)) return fromList(data);
  if (!isRecord(data) || 'robots' in data) return null;
  const [keys, values] = [Object.keys(data), Object.values(data)];
  if (isList(data.columns) && isList(data.data) && data.data.every(isList))
    return titled(data.columns.map(textOf), data.data);
  const wrapper = keys.find((key) => WRAPPER.test(key) && isList(data[key]));
  if (wrapper) {
    const [table, others] = [tableInJson(data[wrapper]), keys.filter((key) => key !== wrapper)];
    return table && others.length > 0
      ? { ...table, notes: [...table.notes, tables.otherKeys(others)] }
      : table;
  }
  if (keys.length < 2 || values.some(isFlat)) return null;
  const parts = values.map((value) => Object.values(Object(value)));
  if (
    !parts.every((part) => part.length > 0 && part.length === parts[0].length && part.every(isFlat))
  )
    return null;
  // Keys are titles if they name axes or hold numbered cells, and otherwise the robots' names.
  const isNumbered = (value: unknown) =>
    isRecord(value) && Object.keys(value).every((key) => /^\d+$/.test(key));
  // Where both are numbered, there are more robots than axes.
  const isByRow = isNumbered(data) && keys.length > parts[0].length;
  if (
    keys.filter((key) => /^(?:[xy]|lat|lon)/i.test(key) && /^(?:.\d?|l\w+)$/i.test(key)).length >
      1 ||
    (values.every(isNumbered) && !isByRow)
  )
    return titledTable(keys, rowsOfColumns(parts.map((part) => part.map(textOf))));
  return fromObjects(
    values.map((value, i) => ({ name: keys[i], ...(isRecord(value) ? value : { '': value }) })),
  );
}
