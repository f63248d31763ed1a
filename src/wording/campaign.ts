// What the map and the ending say.

export const campaignWords = {
  campaign: {
    title: 'Keep them apart',
    lead: 'A star opens the way on. Diamonds are side levels.',
    acts: [
      'How they think',
      'One liar',
      'Two liars',
      'The square',
      'The wall',
      'Break a rule',
      'Change sides',
    ],
    act: (act: number) => `Act ${act}`,
    unlockAll: 'Unlock all levels',
    locked: 'Locked',
    side: 'Side level',
    stars: (stars: number, of = 3) => `${stars} of ${of} stars`,
    total: (stars: number, of: number) => `${stars} / ${of}`,
    ending: 'The end',
  },
  finale: {
    title: 'They met in the end',
    lead: 'Within the rules they always will. But you know how long they can be kept waiting.',
    allStars: 'And you have every star there is.',
    learned: [
      {
        title: 'The safe area',
        text: 'A robot trusts only the ground that stays surrounded whichever positions are lies. You could shrink it, but never stretch it.',
      },
      {
        title: 'The wall',
        text: 'All safe areas share a point, and each robot goes to the centre of a smallest circle. So at most 1/√2 of their circle is left after a round. That is proved.',
      },
      {
        title: 'A better rule',
        text: 'Robots that go to the Jung point keep at most 1/√3, and no rule without a compass or more messages does better. That proof is this project’s own, and not peer reviewed.',
      },
      {
        title: 'Still open',
        text: 'Nobody knows what three liars can keep up against the paper’s robots, or whether fewer than six can hold Jung robots at 1/√3.',
      },
    ],
    lessons: 'See the proofs',
  },
};
