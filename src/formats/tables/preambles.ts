// Text formats that say where their points are.
import { InputError } from '../../simulation/input-error.js';
import { tables } from '../../wording/tables.js';
import { MOST_COLUMNS } from './limits.js';
import type { Lines } from './lines.js';
import { withoutDecoration, type Trimmed } from './printouts.js';

/** The points are on the lines from `start` to before `end`, which are counted from 0. */
interface Section {
  format: string;
  start: number;
  end: number;
  titles: string;
}

const widthOf = (line = '') => line.trim().split(/\s+/, MOST_COLUMNS + 1).length;
const titlesFor = (line: string | undefined, known: string[]) =>
  Array.from({ length: widthOf(line) }, (_, i) => known[i] ?? `column${i + 1}`).join(' ');
const valuesOf = (lines: string[], pattern: RegExp) =>
  lines.flatMap((line) => pattern.exec(line)?.[1] ?? []);

function tsplib(lines: string[]): Section | null {
  const start = 1 + lines.findIndex((line) => /^\s*(?:NODE_COORD|DISPLAY_DATA)_SECTION/.test(line));
  if (start === 0 && lines.some((line) => /^\s*(?:EDGE_WEIGHT|EDGE_DATA|TOUR)_SECTION/.test(line)))
    throw new InputError(tables.noCoordinates);
  if (start === 0) return null;
  const end = lines.findIndex((line, i) => i >= start && /^\s*(?:EOF|\w+_SECTION)/.test(line));
  const titles = titlesFor(lines[start], ['id', 'x', 'y', 'z']);
  return { format: 'TSPLIB', start, end: end < 0 ? lines.length : end, titles };
}

/** A count, a line of any text, and that many atoms. More frames may follow. */
function xyz(lines: string[]): Section | null {
  const count = /^\s*\d+\s*$/.test(lines[0]) ? Number(lines[0]) : 0;
  const atoms = lines.slice(2, 2 + count);
  const isAtom = (line: string) =>
    /^\s*(?:[A-Za-z]\w{0,3}|\d{1,3})(?:\s+[-+.\d][-+.\deE]*){3}/.test(line);
  if (count === 0 || atoms.length < count || !atoms.every(isAtom)) return null;
  return {
    format: 'XYZ',
    start: 2,
    end: 2 + count,
    titles: titlesFor(atoms[0], ['name', 'x', 'y', 'z']),
  };
}

function ply(lines: string[]): Section | null {
  const start = 1 + lines.findIndex((line) => line.trim() === 'end_header');
  const vertex = lines.findIndex((line) => line.startsWith('element vertex'));
  if (lines[0].trim() !== 'ply' || start === 0 || vertex < 0) return null;
  const titles = titlesFor(
    lines[start],
    valuesOf(lines.slice(vertex, start), /^property \S+ (\S+)/),
  );
  return { format: 'PLY', start, end: start + Number(lines[vertex].split(/\s+/)[2]), titles };
}

function off(lines: string[]): Section | null {
  const counts = lines.findIndex((line) => /^\s*\d+\s+\d+\s+\d+\s*$/.test(line));
  if (lines[0].trim() !== 'OFF' || counts < 0) return null;
  const titles = titlesFor(lines[counts + 1], ['x', 'y', 'z']);
  return {
    format: 'OFF',
    start: counts + 1,
    end: counts + 1 + Number.parseInt(lines[counts]),
    titles,
  };
}

function pcd(lines: string[]): Section | null {
  const start = 1 + lines.findIndex((line) => line.trim() === 'DATA ascii');
  const [titles] = valuesOf(lines.slice(0, start), /^FIELDS (.*)/);
  return titles ? { format: 'PCD', start, end: lines.length, titles } : null;
}

function arff(lines: string[]): Section | null {
  const start = 1 + lines.findIndex((line) => /^@data\b/i.test(line));
  const titles = valuesOf(lines.slice(0, start), /^@attribute\s+'?([^\s']+)/i).join(',');
  return titles ? { format: 'ARFF', start, end: lines.length, titles } : null;
}

/** The faces and normals of a mesh would pass for robots named "f" and "vn". Bare vertices are a table. */
function isMesh(lines: string[]): boolean {
  const kinds = valuesOf(lines, /^\s*([^\s#]+)\s+[-+.\d]/);
  return (
    kinds.filter((kind) => kind === 'v').length > 1 &&
    kinds.some((kind) => /^(?:v[ntp]|[flp])$/.test(kind)) &&
    kinds.every((kind) => /^(?:v[ntp]?|[flpsgo]|usemtl|mtllib)$/.test(kind))
  );
}

export function withoutPreamble({ lines, numbers }: Lines): Trimmed {
  if (isMesh(lines)) throw new InputError(tables.otherFile.obj);
  const section =
    tsplib(lines) ?? xyz(lines) ?? ply(lines) ?? off(lines) ?? pcd(lines) ?? arff(lines);
  if (!section) return withoutDecoration({ lines, numbers });
  const { format, start, end, titles } = section;
  const last = lines.slice(0, end).findLastIndex((line) => line.trim() !== '');
  return {
    lines: lines
      .slice(0, end)
      .map((line, i) => (i >= start ? line : i === start - 1 ? titles : '')),
    notes: [tables.section(format, numbers[start], numbers[last])],
  };
}
