import type { ArcadeRun } from '../../formats/arcade-run.js';
import { FRESH, standingAfter, waveLevel } from '../../frozen/starts/arcade.js';
import { scripted } from '../../simulation/forecast.js';
import { InputError } from '../../simulation/input-error.js';
import { problems } from '../../wording/problems.js';
import { recompute, refused, type Verdict } from '../levels/verify.js';

function scoreOf({ seed, waves, score }: ArcadeRun): number {
  let standing = FRESH;
  waves.forEach((moves, index) => {
    const [wave, level] = [index + 1, waveLevel(seed, index + 1)];
    if (standing.lives === 0) throw new InputError(problems.afterLastLife(wave));
    try {
      standing = standingAfter(
        standing,
        level,
        wave,
        recompute(scripted(level.scenario, moves), level).rounds,
      );
    } catch (error) {
      throw error instanceof InputError
        ? new InputError(problems.inWave(wave, error.message))
        : error;
    }
  });
  if (score !== undefined && score !== standing.score)
    throw new InputError(problems.falsePoints(score, standing.score));
  return standing.score;
}

/** Plays every wave again from the seed. It cannot tell whether a ship could have flown those claims. */
export function verifyArcade(run: ArcadeRun): Verdict {
  const credit = { level: 'arcade', player: run.player ?? null };
  try {
    return { ...credit, valid: true, rate: null, score: scoreOf(run), stars: null, reason: null };
  } catch (error) {
    return { ...credit, ...refused(error) };
  }
}
