/** The names in a table, with their type. */
export const keysOf = <Table extends object>(table: Table): readonly (keyof Table & string)[] =>
  Object.freeze(Object.keys(table).filter((key): key is keyof Table & string => key in table));
