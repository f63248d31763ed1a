// Hints and Show me's reasons. Each sentence is filled in from the engine's record.
import { formatList, formatPercent, NUMBER_WORDS } from './numbers.js';

const inWords = (count: number) =>
  (count > 0 && count <= 10 && Object.keys(NUMBER_WORDS)[count]) || String(count);
const some = (count: number, one: string) => `${inWords(count)} ${one}${count === 1 ? '' : 's'}`;
const capital = (text: string) => text[0].toUpperCase() + text.slice(1);
const at = (bearing: string | null) =>
  bearing ? `${/^(left|right)$/.test(bearing) ? 'on' : 'at'} the ${bearing}` : 'in the middle';
/** A verb's ending after so many robots. */
const s = (count: number) => (count === 1 ? 's' : '');

/** Such as "four pairs and a lone robot", given the number of robots on each place. */
const seating = (sizes: number[]): string =>
  formatList(
    [...new Set(sizes)].map((size) => {
      const count = sizes.filter((each) => each === size).length;
      const noun = ['lone robot', 'pair'][size - 1] ?? 'huddle';
      return `${count === 1 ? `a ${noun}` : some(count, noun)}${size > 2 ? ` of ${inWords(size)}` : ''}`;
    }),
  );

const SIDES = [
  { first: 'leftmost', last: 'rightmost', from: 'left' },
  { first: 'highest', last: 'lowest', from: 'top' },
];
const ORDINALS = ['first', 'second', 'third', 'fourth', 'fifth'];

export const placeWords = {
  /** Anticlockwise, in eighths of a turn. */
  bearings: [
    'right',
    'top right',
    'top',
    'top left',
    'left',
    'bottom left',
    'bottom',
    'bottom right',
  ],
  flag: 'flag',
  pad: 'pad',
  allRobots: 'all the robots',
  robots: (count: number) => some(count, 'robot'),
  robotsAt: (count: number, of: number, bearing: string | null) =>
    count < of
      ? `${inWords(count)} of the robots ${at(bearing)}`
      : `the ${count === 1 ? 'robot' : some(count, 'robot')} ${at(bearing)}`,
  ranked(noun: string, axis: 0 | 1, rank: number, of: number) {
    const { first, last, from } = SIDES[axis];
    if (of === 1) return `the last ${noun}`;
    if (rank === 0 || rank === of - 1) return `the ${rank === 0 ? first : last} ${noun}`;
    if (of === 3) return `the middle ${noun}`;
    return `the ${ORDINALS[rank] ?? `${rank + 1}th`} ${noun} from the ${from}`;
  },
  diamond: (letters: string) => (letters ? `diamond ${letters}` : 'the “no lie” diamond'),
  lieDiamond: 'the “lie” diamond',
  loneLiar: 'the liar',
  diamondAt: (bearing: string | null) => `the diamond ${at(bearing)}`,
  /** Where one liar stands. */
  stands: {
    on: (what: string) => `on ${what}`,
    far: (bearing: string | null) => `far out ${at(bearing)}`,
    outside: (bearing: string | null) => `outside their circle ${at(bearing)}`,
    inside: (bearing: string | null) =>
      bearing ? `inside their circle ${at(bearing)}` : 'near the centre',
  },
};

export const rateAdvice = {
  ceiling: (most: number, score: number) =>
    `too little of the circle is left. No round can keep more than ${formatPercent(most)}, so the score can reach ${formatPercent(score)} at most`,
  keeps: (ratio: number, needed: number, isLast: boolean) =>
    `This plan keeps ${formatPercent(ratio)} of the circle, and three stars need ${formatPercent(needed)}${isLast ? '' : ' a round from here'}.`,
  enough: (ratio: number, sizes: number[]) =>
    `This plan keeps ${formatPercent(ratio)}, which is enough for now. It leaves ${seating(sizes)}. Can you split them again from there?`,
  unused: (diamond: string) => `Sending a robot to ${diamond} would keep more.`,
  tooClose: 'No two diamonds are far enough apart, so a liar has to move.',
  invest: (sizes: number[]) =>
    `Do not chase the score in this round. Think about the seating: it pays later to have ${seating(sizes)}.`,
  aim: (ratio: number, sizes: number[]) =>
    `This round can keep ${formatPercent(ratio)}, and leave ${seating(sizes)}.`,
  kept: (ratio: number) => `That keeps ${formatPercent(ratio)} of the circle`,
  last: '. In the last round, only that matters.',
  same: ', and leaves the same pattern, so the trick will work again.',
  invested: (sizes: number[], next: number) =>
    `, which is little. But it makes ${seating(sizes)}, and from that seating the next round keeps ${formatPercent(next)}.`,
  leaves: (sizes: number[], next: number) =>
    `. It leaves ${seating(sizes)}, from which the next round keeps ${formatPercent(next)}.`,
};

export const flagAdvice = {
  ceiling: (flags: string[], left: number) =>
    `${flags.length > 2 || (flags.length === 2 && left === 2) ? some(flags.length, 'flag') : formatList(flags)} ${flags.length === 1 ? 'lies' : 'lie'} outside the ground between the robots, which they never leave`,
  unused: (diamond: string, flag: string) =>
    `${capital(diamond)} is on ${flag}, but no robot is going there.`,
  takes: (flags: string[], left: number, rounds: number) =>
    `This plan takes ${flags.length > 0 ? formatList(flags) : 'no flag'}, which leaves ${some(left, 'flag')} ${rounds > 0 ? `for ${some(rounds, 'more round')}` : 'and no more rounds'}.`,
  nearest: (diamond: string, flag: string) => `The nearest miss is ${diamond}, by ${flag}.`,
  aim: (flags: string[]) => `Think about ${formatList(flags)} in this round.`,
  aimAll: 'Every flag that is left can fall in this round. Each needs a diamond of its own.',
  prepare: (flag: string) =>
    `No flag has to fall in this round. Use it to close in on ${flag}, with robots on both sides of it.`,
  lands: (flags: string[]) =>
    `That lands ${flags.length === 1 ? 'a robot' : 'robots'} on ${formatList(flags)}`,
  landsAll: (count: number) =>
    `That lands robots on ${count === 2 ? 'both' : `all ${inWords(count)}`} flags at once.`,
  landsNone: 'That takes no flag yet',
  done: 'Every flag is taken already, so they may as well meet.',
  keeps: (left: number, sizes: number[]) =>
    `. It leaves ${seating(sizes)}, with ${left === 1 ? 'the last flag' : some(left, 'flag')} still between them.`,
};

export const beaconAdvice = {
  ceiling: (score: number) =>
    `the beacon lies outside the ground between the robots, which they never leave, so the score can reach ${formatPercent(score)} at most`,
  farthest: (robots: string, score: number) =>
    `With this plan ${robots} would end farthest from the beacon, for a score of ${formatPercent(score)}.`,
  nearer: (diamond: string) => `${capital(diamond)} is nearer to it.`,
  noNearer: 'No diamond is nearer to it, so a liar has to move.',
  leaves: (sizes: number[]) =>
    `This plan leaves ${seating(sizes)}. Only the last round is scored, so ask where you can steer them from there.`,
  gather: 'They can all end at the beacon in this round. Look for one diamond that is close to it.',
  aim: (sizes: number[]) => `Do not gather them yet. Try to leave ${seating(sizes)}.`,
  arrives: (score: number) =>
    `That brings them all to the beacon, for a score of ${formatPercent(score)}.`,
  surrounds: (sizes: number[], score: number) =>
    `That leaves ${seating(sizes)}, and brings the score to ${formatPercent(score)}. The beacon is still between them, so they can be steered again.`,
  approaches: (sizes: number[]) =>
    `That leaves ${seating(sizes)}, so they do not meet yet, and can be led on towards the beacon.`,
};

export const shapeAdvice = {
  wrongSeating: (planned: number[], wanted: number[]) =>
    `This plan makes ${seating(planned)}. The shape needs ${seating(wanted)}.`,
  worst: (robots: string) =>
    `The numbers are right. With this plan ${robots} would end farthest out of place, so shift one of the liars that its diamond names.`,
  aim: (places: number) =>
    `First get ${some(places, 'diamond')} to make the shape, and only then share the robots out.`,
  seats: (sizes: number[], likeness: number) =>
    `Each group goes to its own diamond, which makes ${seating(sizes)}, with a likeness of ${formatPercent(likeness)}.`,
};

export const hintWords = {
  lost: (left: number, round: number, reason: string) =>
    `${left === 0 ? 'Every star has' : 'Three stars have'} been out of reach since round ${round}: ${reason}.`,
  stillOpen: (count: number) => `${capital(some(count, 'star'))} may still be won.`,
  lostEarlier: (round: number) => `Three stars were lost in round ${round}.`,
  wouldLose: (left: number, reason: string) =>
    `This plan would leave you ${left === 0 ? 'no star to win' : `${some(left, 'star')} at most`}. After it, ${reason}.`,
  spent: 'your lies are all spent, so the robots will meet in the next round',
  tooFewLies: (lies: number, rounds: number) =>
    `each round needs a lie, and you have only ${inWords(lies)} for ${some(rounds, 'round')}`,
  met: {
    unheard:
      'No robot hears you yet, so they would all go to the same place. Let some of them hear you, and not others.',
    'same-view':
      'All the robots hear the same, so they would all go to the same place. Let some of them hear something else.',
    dropped:
      'Those that hear you would go just where the others go, so they would all meet. Claim another place, or let a robot hear more.',
  },
  wins: 'This plan earns three stars. Play it.',
  onCourse: 'This plan is good: I can see a way to three stars after it.',
  noWay: (best: number, round: number) =>
    `I found no way to ${best === 0 ? 'any star' : `more than ${some(best, 'star')}`} from here, though there may be one. I do know a way to three from the start of round ${round}.`,
  noDelay:
    'With this plan the robots would all go to the same place. Let some of them hear a held-back robot, and not others.',
  silence: 'You need not say anything in this round. See where the robots go by themselves.',
  tryStanding: (letter: string, where: string) =>
    `Think about where ${letter} stands. One way to three stars has a liar ${where}.`,
  tryShifting: (letter: string, where: string) =>
    `${capital(letter)} is in the right part of the board, ${where}. Shift it a little, and watch its diamonds.`,
  tryHearing: (groups: string) =>
    `Your liars stand well, so think about who hears them. In one way to three stars, ${groups}.`,
  tryDelaying: (groups: string) =>
    `Think about who hears what. In one way to three stars, ${groups}.`,
  question: (isLiedTo: boolean) =>
    isLiedTo
      ? 'The marked robot hears you. It cannot tell which position is the lie, so it trusts only the ground that is left whichever one it leaves out.'
      : 'The marked robot does not hear you. The missing voice must be the liar’s, so it trusts all the ground between the robots.',
};

export const reasonWords = {
  silent: 'No robot hears a lie, so they all go to the centre of their circle.',
  stands: (letters: string[], where: string) =>
    `${formatList(letters)} stand${s(letters.length)} ${where}`,
  allStand: {
    on: 'The liars stand on robots',
    far: 'The liars stand far out, on different sides',
    mixed: 'The liars spread out',
  },
  heldBack: (count: number) =>
    `${capital(some(count, 'message'))} ${count === 1 ? 'is' : 'are'} held back`,
  twoFaced: (count: number) => `Your liar tells ${inWords(count)} different stories`,
  hears: (robots: string, count: number, letters: string[]) =>
    `${robots} hear${s(count)} ${letters.length > 0 ? formatList(letters) : 'no lie'}`,
  hearSoMany: (count: number, heard: number, isDelay: boolean) =>
    `${some(count, 'robot')} hear${s(count)} ${
      isDelay
        ? `${heard === 0 ? 'none' : inWords(heard)} of the held-back robots`
        : heard === 0
          ? 'no lie'
          : some(heard, 'lie')
    }${count > 1 && heard > 0 && !isDelay ? ' each' : ''}`,
  groups: (groups: string[]) =>
    groups.length > 2 || groups.some((group) => group.includes(' and '))
      ? groups
          .map((group, i) => (i > 0 && i === groups.length - 1 ? `and ${group}` : group))
          .join(', ')
      : groups.join(' and '),
  distrusts: (robots: string, count: number, distrusted: string | null, joined: string | null) => {
    const stops = `stop${s(count)} trusting ${distrusted ?? (count === 1 ? 'its own spot' : 'their own spot')}`;
    return `${robots} hear${s(count)} the lie, ${joined ? `${stops}, and head${s(count)} for ${joined}` : `and so ${stops}`}`;
  },
  cuts: (kept: number, of: number) =>
    `A listener then trusts only ${inWords(kept)} of the ${inWords(of)} outer places, and goes that way.`,
  move: (stands: string, hears: string) => `${capital(stands)}. ${capital(hears)}.`,
  shove:
    'The liar waits until the robots have nearly arrived, and then rams them. They have no time to drive back, so they report the places that they were pushed to.',
  shoved: (round: number, ratio: number) => `Round ${round} kept ${formatPercent(ratio)} that way.`,
  answer: (dropped: number, isPoint: boolean, aim: number) =>
    `${
      dropped === 0
        ? 'It did not hear you, so it trusted every position and went to the centre of their circle.'
        : `It heard you, so it tried leaving out each position. ${isPoint ? 'Only one spot was left every time, and it went there.' : 'It went to the centre of the ground that was left every time.'}`
    } Your guess scores ${formatPercent(aim)}.`,
};
