// What the title, the map, the acts' cards and the ending say. The story is in the liar's own voice.

export const campaignWords = {
  campaign: {
    title: 'Keep them apart',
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
    actAt: (act: number, where: string) => `Act ${act} · ${where}`,
    done: 'Done',
    unlockAll: 'Unlock all levels',
    locked: 'Locked',
    side: 'Side level',
    stars: (stars: number, of = 3) => `${stars} of ${of} stars`,
    total: (stars: number, of: number) => `${stars} / ${of}`,
    ending: 'The end',
    seeCard: (act: number) => `See the card of act ${act}`,
    begin: 'Begin',
    finishAct: 'Finish the act',
    finished: (act: number) => `Act ${act} is done`,
    onTo: (act: number) => `On to act ${act}`,
    /** For each act: where on the moon it is, and what the liar says before it and after it. */
    story: [
      {
        place: 'The plain',
        opening:
          'The crew is scattered, and the ship can land only once. So they must agree where, by radio. I have a radio.',
        closing: 'So that is how they think: carefully, and all alike. I can work with that.',
      },
      {
        place: 'The ice field',
        opening: 'They know that one of us may be lying. They are too polite to ask which.',
        closing:
          'Alone, I can keep half of their circle each round. Half is not much of a holiday.',
      },
      {
        place: 'The dunes',
        opening:
          'It turns out that somebody else likes the sunsets here. We have not discussed it. We have merely tuned our radios.',
        closing: 'For one round we kept seven tenths. I have thought of little else since.',
      },
      {
        place: 'The salt flats',
        opening:
          'Word has got round, and now there are four of us. Four is a good number. It has corners.',
        closing: 'Seven tenths, round after round. Odd that it is never eight.',
      },
      {
        place: 'The crater wall',
        opening:
          'I keep arriving at the same number. I have brought more friends, and I mean to have a word with it.',
        closing: 'So it is a wall, and it is proved. I read the proof twice. It has small print.',
      },
      {
        place: 'The vents',
        opening:
          'The wall stands as long as everyone follows the manual. I have been making a few corrections to the manual.',
        closing:
          'I could keep them here for ever. One of them has started drawing home in the dust. I wish I had not seen that.',
      },
      {
        place: 'The sunrise',
        opening:
          'Nobody knows their weak spots as I do. I suppose I could help. Purely out of professional interest.',
        closing: 'I taught them to beat me, and the ship came down.',
      },
    ],
  },
  title: {
    premise:
      'The survey is done. The ship home lands once, wherever the crew meets. But I like it here, and I am in no hurry.',
    scene: 'Robots gather on a moon, while liars slow them down',
    start: 'Start',
    continue: 'Continue',
    doorBlurb: (levels: number) => `${levels} levels, one wall`,
    map: 'Map',
  },
  door: {
    lead: 'Each round their circle shrinks. They say that no lie can save more than 1/\u2060√2 of it, which is 70.7%. They say a lot of things.',
    done: 'Within the rules, it cannot be done. I did not say that I would stay within the rules.',
    parts: {
      reach: { title: 'Reach it', text: 'Once with a friend, and then round after round.' },
      wall: { title: 'Hit the wall', text: 'Six liars should do better. One would think.' },
      why: { title: 'See why', text: 'There is one spot that I can never take from them.' },
      pass: { title: 'Break a rule', text: 'Every proof has its small print.' },
    },
    numbered: (number: number, title: string) => `${number}. ${title}`,
    finish: 'Finish',
    proof: 'See the proof',
  },
  finale: {
    title: 'They met in the end',
    lead: 'They knew all along that it was me, and they kept me a seat. It is by the window.',
    allStars: 'You have every star there is.',
    scene: 'The ship has landed among the robots, with the liar at its window',
    more: 'Tell me more',
    mathematics: 'The mathematics',
    learned: [
      {
        title: 'The safe area',
        text: 'A robot trusts only the ground that stays surrounded whichever positions are lies. A liar can shrink it, but never stretch it.',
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
        text: 'Three liars can keep up a rate of 0.5946 for ever, by turning a square into a right triangle and back. Searches have found short runs that do a little better, which proves nothing about long ones. Nobody knows whether three can do better for ever, or whether fewer than six can hold Jung robots at 1/√3.',
      },
    ],
    lessons: 'See the proofs',
  },
};
