// What is said of a hand-in that may not be the student's own work.
export const flagWords = {
  duplicate: (file: string) => `the same moves as ${file}`,
  shipped: 'a solution that comes with the game',
  otherName: (name: string | null) =>
    name === null ? 'made for another name' : `made for ${name}`,
  otherAssignment: 'not from this assignment',
  invalid: 'a replay that does not count',
  on: (level: string, flag: string) => `${level}: ${flag}`,
  limits:
    'This cannot tell who played. It misses a friend who plays under the student’s name, an idea copied from a classmate or from Show me, moves that a program found, and a prediction that was corrected after its answer was seen. On a short level, honest moves can be the same.',
};

export const flagsOf = (row: {
  duplicateOf: string | null;
  shipped: boolean;
  otherName: boolean;
  madeFor: string | null;
}): string[] => [
  ...(row.otherName ? [flagWords.otherName(row.madeFor)] : []),
  ...(row.shipped ? [flagWords.shipped] : []),
  ...(row.duplicateOf === null ? [] : [flagWords.duplicate(row.duplicateOf)]),
];
