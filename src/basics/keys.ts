/** The names in a table, with their type. */
export const keysOf = <Table extends object>(table: Table): readonly (keyof Table & string)[] =>
  Object.freeze(Object.keys(table).filter((key): key is keyof Table & string => key in table));

/** Ends a switch on a kind, so that a kind without a case does not compile. */
export function assertNever(value: never): never {
  throw new TypeError(`No case handles ${JSON.stringify(value)}.`);
}
