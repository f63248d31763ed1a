// "Beat 1/√2" is a short way through the campaign: the few levels that tell the story of the bound.

/** The story's parts in order, each with its levels. `words.door.parts` has a title for each part. */
export const DOOR = [
  { part: 'reach', levels: ['two-liars', 'the-square'] },
  { part: 'wall', levels: ['over-the-wall'] },
  { part: 'why', levels: ['common-ground'] },
  { part: 'pass', levels: ['no-echo'] },
] as const;

export const DOOR_LEVELS: readonly string[] = DOOR.flatMap(({ levels }) => levels);
