import { comparePoints, samePoint } from '../../geometry/point.js';
import { isPair, type Pair } from '../pairs.js';
import type { Setup } from '../setup.js';
import { lettersOf, type Inbox, type Letter, type SetMessage } from './messages.js';

/** The votes for one value of a sender, and a link to that sender's next value. */
interface Votes {
  pair: Pair;
  count: number;
  rival: Votes | null;
}

/** By sender. */
type Tally = (Votes | null)[];

function votesFor(votes: Votes | null, pair: Pair): Votes | null {
  while (votes && !samePoint(votes.pair.value, pair.value)) votes = votes.rival;
  return votes;
}

function tallyOf(setup: Setup, letters: readonly Letter[], kind: SetMessage['kind']): Tally {
  const tally: Tally = Array<Votes | null>(setup.n).fill(null);
  const lastVoter = new Int16Array(setup.n).fill(-1);
  for (const { pairs, from: voter } of lettersOf(letters, kind, setup.n)) {
    for (const pair of pairs) {
      const { from } = pair;
      if (lastVoter[from] === voter) continue;
      const votes = votesFor(tally[from], pair);
      if (votes) votes.count++;
      else if (isPair(setup, pair)) tally[from] = { pair, count: 1, rival: tally[from] };
      lastVoter[from] = voter;
    }
  }
  return tally;
}

/** The least of a sender's values that reaches the threshold together with the votes in `others`. */
function leastSupported(
  votes: Votes | null,
  others: Votes | null,
  threshold: number,
  least?: Pair,
): Pair | undefined {
  for (; votes; votes = votes.rival) {
    const { pair, count } = votes;
    const isSupported = count + (votesFor(others, pair)?.count ?? 0) >= threshold;
    if (isSupported && (!least || comparePoints(pair.value, least.value) < 0)) least = pair;
  }
  return least;
}

// Counting the same broadcasts once for each robot would make a round cubic in n.
const sharedTallies = new WeakMap<readonly Letter[], Tally>();

/** For each sender, a value that `threshold` of the received sets hold. With n > 3t there is one at most. */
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
  const pairs: Pair[] = [];
  for (let from = 0; from < setup.n; from++) {
    const pair = leastSupported(
      own[from],
      null,
      threshold,
      leastSupported(shared[from], own[from], threshold),
    );
    if (pair) pairs.push(pair);
  }
  return pairs;
}
