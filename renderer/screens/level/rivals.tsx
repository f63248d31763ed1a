import { useEffect, useState } from 'preact/hooks';
import { formatScore } from '../../../src/game/goals/goal.js';
import { starsFor, type Level } from '../../../src/game/levels/level.js';
import { words } from '../../../src/wording/app.js';
import { EngineWorker } from '../../engine/engine-worker.js';
import type { Service } from '../../engine/service.js';
import type { MatchSpec } from '../../match/spec.js';
import { Stars } from '../../widgets/stars.js';
import { bestKnownFor } from './solutions.js';

const say = words.rivals;

type Scores = ReturnType<Service['rivals']>;
const known = new Map<string, Scores>();

/** Scores that read the same are a tie, which the player wins. */
const rank = (row: { score: number }) => Math.floor(row.score * 1000 + 1e-6);

export function RivalList({
  level,
  rows,
}: {
  level: Level;
  rows: { name: string; score: number }[];
}) {
  const top = Math.max(...rows.map(({ score }) => score)) || 1;
  return (
    <ol class="rivals" aria-label={say.title}>
      {rows
        .toSorted((a, b) => rank(b) - rank(a))
        .map((row) => (
          <li
            key={row.name}
            class={row.name === say.you ? 'own' : ''}
            style={{ '--share': `${(100 * row.score) / top}%` }}
          >
            <span>{row.name}</span>
            <strong>{formatScore(level.goal, row.score)}</strong>
            <Stars count={starsFor(level, row.score)} />
          </li>
        ))}
    </ol>
  );
}

interface Props {
  spec: MatchSpec;
  level: Level;
  /** Null if the run was not the player's own. */
  score: number | null;
}

/** The player's score among the bots', which play the level here and now. */
export function Rivals({ spec, level, score }: Props) {
  const [scores, setScores] = useState(known.get(level.id));
  useEffect(() => {
    if (scores) return undefined;
    const worker = new EngineWorker();
    void worker
      .ask((engine) => engine.rivals(level, bestKnownFor(spec)))
      .then((found) => found && setScores(known.set(level.id, found).get(level.id)));
    return () => worker.cancel();
  }, []);
  if (!scores) return <p class="quiet rivals">{say.waiting}</p>;
  const bots = scores.bots.map((bot) => ({ name: say.bots[bot.name], score: bot.score }));
  const best = Math.max(scores.best, ...bots.map((bot) => bot.score));
  const rows = [
    ...(score === null ? [] : [{ name: say.you, score }]),
    { name: say.best, score: best },
    ...bots,
  ];
  return (
    <>
      {score !== null && rank({ score }) > rank({ score: best }) && (
        <p class="price">{say.beaten}</p>
      )}
      <RivalList level={level} rows={rows} />
    </>
  );
}
