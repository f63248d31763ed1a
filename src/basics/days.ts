/** A day of the local calendar, as in 2027-03-14. */
export const dayName = (date: Date): string =>
  [date.getFullYear(), date.getMonth() + 1, date.getDate()]
    .map((part) => String(part).padStart(2, '0'))
    .join('-');

/** The year, month and day, if there is such a day. */
export function dayOf(name: string): number[] | undefined {
  const parts = /^(\d{4})-(\d\d)-(\d\d)$/.exec(name)?.slice(1).map(Number);
  return parts && dayName(new Date(parts[0], parts[1] - 1, parts[2])) === name ? parts : undefined;
}
