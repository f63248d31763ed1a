// Text formats that say where their points are.
import { tables } from '../../wording/tables.js';
import { withoutDecoration, type Trimmed } from './printouts.js';

/** The points are on the lines from `start` to before `end`, which are counted from 0. */
interface Section {
  format: string;
  start: number;
  end: number;
  titles: string;
}

const widthOf = (line = '') => line.trim().split(/\s+/).length;
const titlesFor = (line: string | undefined, known: string[]) =>
  Array.from({ length: widthOf(line) }, (_, i) => known[i] ?? `column${i + 1}`).join(' ');
const valuesOf = (lines: string[], pattern: RegExp) =>
  lines.flatMap((line) => pattern.exec(line)?.[1] ?? []);

function tsplib(lines: string[]): Section | null {
  const start = 1 + lines.findIndex((line) => /^\s*(?:NODE_COORD|DISPLAY_DATA)_SECTION/.test(line));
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

export function withoutPreamble(lines: string[]): Trimmed {
  const section = [tsplib, xyz, ply, off, pcd, arff].reduce<Section | null>(
    (found, read) => found ?? read(lines),
    null,
  );
  if (section) {
    const { format, start, end, titles } = section;
    const last = lines.slice(0, end).findLastIndex((line) => line.trim() !== '');
    return {
      lines: lines
        .slice(0, end)
        .map((line, i) => (i >= start ? line : i === start - 1 ? titles : '')),
      notes: [tables.section(format, start + 1, last + 1)],
    };
  }
  return withoutDecoration(lines);
}
