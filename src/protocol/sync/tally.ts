import { samePoint } from '../../geometry/point.js';
import { isPair, type Pair } from '../pairs.js';
import type { Setup } from '../setup.js';
import { lettersOf, type Inbox, type Letter, type SetMessage } from './messages.js';

interface Votes {
  pair: Pair;
  count: number;
}

/** For each sender, the values attributed to it. */
type Tally = (Votes[] | undefined)[];

const votesFor = (votes: Votes[] | undefined, pair: Pair) =>
  votes?.find((entry) => samePoint(entry.pair.value, pair.value));

function tallyOf(setup: Setup, letters: readonly Letter[], kind: SetMessage['kind']): Tally {
  const tally: Tally = [];
  tally.length = setup.n;
  const lastVoter = new Int32Array(setup.n).fill(-1);
  for (const letter of lettersOf(letters, kind, setup.n)) {
    for (const pair of letter.pairs) {
      if (lastVoter[pair.from] === letter.from) continue;
      const votes = votesFor(tally[pair.from], pair);
      if (votes) votes.count++;
      else if (isPair(setup, pair)) (tally[pair.from] ??= []).push({ pair, count: 1 });
      lastVoter[pair.from] = letter.from;
    }
  }
  return tally;
}

// Counting the same broadcasts once for each robot would make a round cubic in n.
const sharedTallies = new WeakMap<readonly Letter[], Tally>();

/** For each sender, the first value that at least `threshold` of the received sets hold. */
export function supported(
  setup: Setup,
  inbox: Inbox,
  kind: SetMessage['kind'],
  threshold: number,
): Pair[] {
  let shared = sharedTallies.get(inbox.broadcasts);
  if (!shared)
    sharedTallies.set(inbox.broadcasts, (shared = tallyOf(setup, inbox.broadcasts, kind)));
  const own = tallyOf(setup, inbox.direct, kind);
  const firstSupported = (votes: Votes[] | undefined, others: Votes[] | undefined) =>
    votes?.find(({ pair, count }) => count + (votesFor(others, pair)?.count ?? 0) >= threshold);
  const pairs: Pair[] = [];
  for (let from = 0; from < setup.n; from++) {
    const votes = firstSupported(shared[from], own[from]) ?? firstSupported(own[from], undefined);
    if (votes) pairs.push(votes.pair);
  }
  return pairs;
}
