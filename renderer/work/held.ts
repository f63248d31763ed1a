// Tabs share the saved lists of rules and playlists, but each tab holds the entry that it is editing.

/** Another tab may move, change or delete the entry, so it is known by its value, and its place is a hint. */
export interface Held<Value> {
  place: number;
  value: Value;
}

/** The list as this tab sees it. An entry that is no longer in it comes last, so that an edit adds it again. */
export function withHeld<Value>(
  list: Value[],
  { place, value }: Held<Value>,
): { list: Value[]; place: number } {
  const text = JSON.stringify(value);
  const isSame = (other: Value) => JSON.stringify(other) === text;
  const found = isSame(list[place]) ? place : list.findIndex(isSame);
  return found < 0 ? { list: [...list, value], place: list.length } : { list, place: found };
}
