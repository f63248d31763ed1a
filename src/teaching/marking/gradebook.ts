// One row for each student, with their best stars on each level.
import { maxBy } from '../../basics/lists.js';
import { formatCsv } from '../../formats/csv.js';
import { studentKey } from '../../frozen/starts/homework.js';
import { flagsOf, flagWords } from '../../wording/flags.js';
import type { Assignment } from '../homework/assignment.js';
import { inRankOrder, type Ranked } from './ranking.js';

export interface Grades {
  student: string;
  /** By level. Null where nothing that counts was handed in. */
  stars: Record<string, number | null>;
  total: number;
  flags: string[];
}

export interface Gradebook {
  /** The assignment's, or null where the replays are of the game's own levels. */
  seed: number | null;
  levels: string[];
  students: Grades[];
}

/** Without the assignment, the seed that most students have is taken for its seed. */
function commonestSeed(rows: readonly Ranked[]): number | null {
  const seeds = [...new Set(rows.flatMap(({ assignment }) => assignment ?? []))];
  const studentsWith = (seed: number) =>
    new Set(rows.flatMap((row) => (row.assignment === seed ? row.player : []))).size;
  return maxBy(seeds, studentsWith) ?? null;
}

export function gradebookOf(
  all: readonly Ranked[],
  assignment?: Assignment,
  nameOf = (level: string) => level,
): Gradebook {
  const rows = inRankOrder(all).filter(
    ({ player, level }) => studentKey(player ?? '') && level !== null && level !== 'arcade',
  );
  const seed = assignment?.seed ?? commonestSeed(rows);
  const counts = (row: Ranked) => row.assignment === seed && row.stars !== null;
  const levels = assignment?.levels ?? [...new Set(rows.filter(counts).map(({ level }) => level!))];
  const keyOf = ({ player }: Ranked) => studentKey(player!);
  const students = [...new Set(rows.map(keyOf))].map((key): Grades => {
    const own = rows.filter((row) => keyOf(row) === key);
    const best = (level: string) => {
      const stars = own.flatMap((row) =>
        row.level === level && row.valid && counts(row) ? row.stars! : [],
      );
      return stars.length > 0 ? Math.max(...stars) : null;
    };
    const flags = own.flatMap((row) => {
      // To hand in one's own work twice is no copy.
      const isOwn = own.some(({ file }) => file === row.duplicateOf);
      const said = [
        ...flagsOf(isOwn ? { ...row, duplicateOf: null } : row),
        ...(row.assignment === seed ? [] : [flagWords.otherAssignment]),
      ];
      if (!row.valid && !row.otherName) said.push(flagWords.invalid);
      return said.map((flag) => flagWords.on(nameOf(row.level!), flag));
    });
    return {
      student: own[0].player!,
      stars: Object.fromEntries(levels.map((level) => [level, best(level)])),
      total: levels.reduce((sum, level) => sum + (best(level) ?? 0), 0),
      flags: [...new Set(flags)],
    };
  });
  return {
    seed,
    levels,
    students: students.toSorted((a, b) => a.student.localeCompare(b.student, 'en')),
  };
}

export const gradebookCells = ({ levels, students }: Gradebook) => [
  ['student', ...levels, 'total', 'flags'],
  ...students.map(({ student, stars, total, flags }) => [
    student,
    ...levels.map((level) => stars[level]),
    total,
    flags.join('; '),
  ]),
];

export const gradebookCsv = (book: Gradebook): string => formatCsv(gradebookCells(book));
