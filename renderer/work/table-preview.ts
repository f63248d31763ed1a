// A table that has been read, while its columns are being chosen. Nothing is replaced until it is opened.
import { signal } from '@preact/signals';
import { range } from '../../src/basics/lists.js';
import { parseScenarioShape } from '../../src/formats/scenario.js';
import { columnsOf, holdsNumbers, liarColumnOf } from '../../src/formats/tables/columns.js';
import { positionsIn, type Positions } from '../../src/formats/tables/positions.js';
import type { Table } from '../../src/formats/tables/table.js';
import { InputError } from '../../src/simulation/input-error.js';
import { tables } from '../../src/wording/tables.js';

export const ROLES = ['x', 'y', 'name', 'liar', 'none'] as const;
export type Role = (typeof ROLES)[number];

export interface TablePreview {
  name: string;
  table: Table;
  /** Throws if the positions cannot be used where they are going. */
  open(value: Positions['value']): void;
}

export const tablePreview = signal<TablePreview | null>(null);

/** Where the reader would refuse to guess, the first numbers serve as a start. */
function firstColumns(table: Table) {
  try {
    return columnsOf(table);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const liar = liarColumnOf(table);
    const coordinates = range(table.width).filter(
      (column) => column !== liar && holdsNumbers(table, column),
    );
    return { coordinates, name: null, liar };
  }
}

/** The app draws the plane, so further coordinates start as left out. */
export function firstRoles(table: Table): Role[] {
  const { coordinates, name, liar } = firstColumns(table);
  const columns = [coordinates[0], coordinates[1], name, liar];
  return range(table.width).map((column) => ROLES[columns.indexOf(column)] ?? 'none');
}

/** The column that had the role gets this one's old role, so that x and y swap in one step. */
export const withRole = (roles: readonly Role[], column: number, role: Role): Role[] =>
  roles.map((old, i) =>
    i === column ? role : old === role && role !== 'none' ? roles[column] : old,
  );

export type Reading = (Positions & { summary: string }) | { problem: string };

export function readingOf(table: Table, roles: readonly Role[]): Reading {
  const [x, y, name, liar] = ROLES.map((role) =>
    roles.includes(role) ? roles.indexOf(role) : null,
  );
  if (x === null) return { problem: tables.preview.chooseX };
  try {
    const positions = positionsIn(table, { coordinates: y === null ? [x] : [x, y], name, liar });
    const { robots, byzantine } = parseScenarioShape(positions.value);
    return {
      ...positions,
      notes: [...(liar === null && byzantine > 0 ? [tables.liarAdded] : []), ...positions.notes],
      summary: tables.read(robots.length, byzantine, robots[0].length, positions.source),
    };
  } catch (error) {
    if (error instanceof InputError) return { problem: error.message };
    throw error;
  }
}
