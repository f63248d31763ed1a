// What is said of a table of positions: what was read, what was left out, and why it cannot be used.
import { counted, formatCount, formatList, shortList } from './numbers.js';
import { quoted } from './problems.js';

const columns = (names: readonly string[]) =>
  `${names.length > 1 ? 'columns' : 'column'} ${formatList(names.map((name) => name.replace('column ', '')))}`;
const lines = (numbers: readonly number[], unit = 'line') =>
  numbers.length > 1 ? `${unit}s ${shortList(numbers)} were` : `${unit} ${numbers[0]} was`;
const RECALCULATE = 'Open the workbook in a spreadsheet program, and save it again.';
const noPositionsIn = (what: string) => `this is ${what}, and holds no positions.`;

export const tables = {
  column: (index: number, title?: string) => `column ${title ? quoted(title) : index + 1}`,
  source: (coordinates: string[], names: string | null, liars: string | null) =>
    `from ${columns(coordinates)}${names ? `, with names from ${names}` : ''}${liars ? `, and liars from ${liars}` : ''}`,
  runSource: 'from round 0',
  read: (robots: number, liars: number, dimension: number, source: string) =>
    `read ${counted(robots, 'robot')} and ${counted(liars, 'liar')} in ${counted(dimension, 'dimension')}, ${source}.`,

  leftOut: (names: string[]) => `${columns(names)} ${names.length > 1 ? 'were' : 'was'} left out.`,
  indexColumn: 'column 1 counts the rows, and was left out as an index.',
  mayBeIndex: (column: string) => `${column} counts the rows, but was read as a coordinate.`,
  comments: (numbers: number[]) =>
    `${lines(numbers)} left out as ${numbers.length > 1 ? 'comments' : 'a comment'}.`,
  noData: (numbers: number[]) => `${lines(numbers)} left out as no part of the table.`,
  skippedTitle: (unit: string, line: number, text: string) =>
    `${unit} ${line} was read as a title: ${quoted(text)}.`,
  footnotes: (unit: string, numbers: number[], text: string) =>
    `${lines(numbers, unit)} left out as ${numbers.length > 1 ? 'footnotes, starting with' : 'a footnote:'} ${quoted(text)}.`,
  countRow: (unit: string, line: number) =>
    `${unit} ${line} gives the size of the table, and was not read as a robot.`,
  numberedHeader: (unit: string, line: number) =>
    `${unit} ${line} numbers the columns, and was read as a header.`,
  mayBeHeader: (unit: string, line: number) =>
    `${unit} ${line} was read as a robot. If it only numbers the columns, delete it.`,
  section: (format: string, first: number, last: number) =>
    `this is a file in the ${format} format. Its points are on lines ${first} to ${last}, and the rest was left out.`,
  scaled: (exponent: number) =>
    `every number was multiplied by 1e${exponent}, as the line above them says.`,
  transposed: 'each row holds one axis, so each column was read as a robot.',
  mayBeTransposed:
    'there are fewer robots than dimensions. If each column is a robot, add --transpose.',
  mayBeSummary: (unit: string, line: number) =>
    `${unit} ${line} was read as a robot. If it only sums up the others, delete it.`,
  margin: (cells: string[]) =>
    `what stands beside the table was left out: ${shortList(cells.map(quoted))}.`,
  otherVariables: (names: string[]) =>
    `${shortList(names.map(quoted))} ${names.length > 1 ? 'were' : 'was'} left out.`,
  liarAdded: 'no column is titled "liar", so the liar was added.',
  noRoomForLiar: (robots: number) =>
    `no liar was added, because ${formatCount(robots)} robots are already the limit.`,
  closingPoint: 'the last point of a ring repeats its first, and was left out.',
  readAsDecimal: (text: string) =>
    `${quoted(text)} was read with a decimal mark, and not with a thousands separator.`,
  otherSheets: (name: string, others: { name: string; isHidden: boolean }[]) =>
    `the sheet ${quoted(name)} was read, and ${shortList(others.map((other) => quoted(other.name) + (other.isHidden ? ' (hidden)' : '')))} left out.`,
  hiddenSheet: (name: string) =>
    `the sheet ${quoted(name)} is hidden. It was read because no visible sheet holds numbers.`,
  hidden: (unit: string, places: (string | number)[]) =>
    places.length > 1
      ? `${unit}s ${shortList(places)} are hidden in the workbook, but were read like the others. Delete them to leave them out.`
      : `${unit} ${places[0]} is hidden in the workbook, but was read like the others. Delete it to leave it out.`,
  uncalculated: (cells: string[]) =>
    `the ${cells.length > 1 ? 'formulas' : 'formula'} in ${shortList(cells)} ${cells.length > 1 ? 'have' : 'has'} no saved value. ${RECALCULATE}`,
  otherKeys: (keys: string[]) =>
    `the ${keys.length > 1 ? 'keys' : 'key'} ${shortList(keys.map(quoted))} ${keys.length > 1 ? 'were' : 'was'} left out.`,
  ownRun: 'this is the record of a run. Its start was read, and its later rounds were left out.',

  noPositions: 'no positions found. Write one robot a line, such as "1.5, 2".',
  notANumber: (text: string, column: string) =>
    text === '' ? `${column} is empty.` : `${quoted(text)} in ${column} is not a finite number.`,
  isDate: (text: string, column: string) =>
    `${quoted(text)} in ${column} is a date or a time, and no coordinate. Write the number, in a cell that is formatted as a number.`,
  uncalculatedIn: (column: string) => `the formula in ${column} has no saved value. ${RECALCULATE}`,
  noCoordinates:
    'this TSPLIB file has no coordinates. Positions need a NODE_COORD_SECTION or a DISPLAY_DATA_SECTION.',
  notAMark: (text: string, column: string) =>
    `${quoted(text)} in ${column} does not say whether this is a liar. Write yes or no.`,
  onlyLiars: (column: string) => `${column} marks every row as a liar, which leaves no robots.`,
  longName: (most: number) => `the name is longer than ${most} characters.`,
  cellCount: (found: number, wanted: number) =>
    `has ${counted(found, 'value')}, where the table has ${counted(wanted, 'column')}.`,
  tooManyRows: (rows: number, most: number) =>
    `${formatCount(rows)} rows are too many: the limit is ${formatCount(most)} robots.`,
  moreRowsThan: (rows: number, most: number) =>
    `more than ${formatCount(rows)} rows are too many: the limit is ${formatCount(most)} robots.`,
  tooWide: (most: number) => `is too long: a table may have at most ${most} columns.`,
  tooManyCells: (most: number) =>
    `the table has too many rows or columns: the limit is ${formatCount(most)} cells.`,
  tooLargeUnpacked: (most: number) =>
    `unpacked, this workbook is larger than the limit of ${most / 1e6} MB. Save the table by itself.`,
  tooManyTags: (most: number) =>
    `this workbook has too many cells, texts and styles, even if they are empty: the limit is ${formatCount(most)} XML elements. Save the table by itself.`,
  unequalLengths: (a: string, aLength: number, b: string, bLength: number) =>
    `${quoted(a)} has ${counted(aLength, 'value')}, and ${quoted(b)} has ${bLength}.`,
  noShape: (count: number) =>
    `${counted(count, 'value')} do not fill this matrix. Give an nrow or ncol that divides them.`,
  unclosedQuote: 'a quote is not closed where its cell ends.',
  summaryRow: (name: string) =>
    `${quoted(name)} looks like a summary and not a robot. Delete the row, or rename it.`,
  repeatedColumn: (name: string) =>
    `the column ${quoted(name)} appears twice. Choose the columns by number.`,
  missingColumn: (name: string) =>
    `the header has no column ${quoted(name)}. Choose the columns (--columns).`,
  noSuchColumn: (name: string, width: number, titles?: string[]) =>
    `there is no column ${quoted(name)}. Give numbers from 1 to ${width}${titles ? `, or any of ${shortList(titles.filter(Boolean).map(quoted), 20)}` : ''}.`,
  chosenTwice: (name: string) => `the column ${quoted(name)} is chosen twice.`,
  noColumns: 'this is no table, so it has no columns to choose.',
  ambiguousNumber: (text: string) =>
    `${quoted(text)} is ambiguous: it could have a decimal mark or a thousands separator. Save the numbers without thousands separators, or with another number of decimals.`,
  mixedDecimals: (text: string) =>
    `${quoted(text)} has a different decimal mark from the other numbers. Use points throughout, or commas.`,
  shortened: 'this printout leaves some rows or columns out. Save the whole table as CSV.',
  wrapped:
    'this printout is wrapped into blocks of columns. Save the table as CSV, with a row for each robot.',
  noGeometry: 'a feature has no coordinates. Remove it, or give it a point.',
  damagedWorkbook: 'this starts like an .xlsx workbook, but is cut short or damaged.',
  otherFile: {
    picture: noPositionsIn('a picture'),
    video: noPositionsIn('a video'),
    pdf: 'this is a PDF. Save its table as CSV.',
    xls: 'this is an old or encrypted Office file. Save it as .xlsx or CSV, with no password.',
    ods: 'this is an OpenDocument spreadsheet. Save it as .xlsx or CSV.',
    zip: 'this is a zip archive, and no .xlsx workbook. Unpack it, or save its table as CSV.',
    binary: 'this is a compressed or binary data file. Save its table as CSV.',
    obj: 'this is a mesh in the OBJ format. Save its vertices as CSV, or keep only the lines that start with "v ".',
    markup: 'this is XML or HTML. Save its points as CSV or GeoJSON.',
    marks: noPositionsIn('a list of marks from "ballmidpoint verify"'),
    sweep: noPositionsIn('the result of "ballmidpoint sweep"'),
    report: noPositionsIn('a summary that this program printed'),
    duel: 'this is the result of "ballmidpoint duel", and no scenario. Its --out saves the replay.',
    arcade: 'this is an arcade run, and no scenario. Check it with "ballmidpoint verify".',
    saved:
      'this is the app’s own saved data, and no scenario. The app reads it from its data folder.',
  },

  preview: {
    title: (name: string) => `Positions in ${name}`,
    roles: { none: 'Left out', x: 'x', y: 'y', name: 'Name', liar: 'Liar?' },
    roleOf: (column: string) => `Use of ${column}`,
    rows: 'The first rows',
    more: (count: number) => `and ${counted(count, 'more row')}`,
    plot: 'The positions, plotted',
    chooseX: 'Choose a column for x.',
    transpose: 'Swap rows and columns',
    open: 'Open',
    cancel: 'Cancel',
  },
};
