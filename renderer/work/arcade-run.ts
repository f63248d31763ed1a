// The arcade run that is being played, or that has just ended.
import { signal } from '@preact/signals';
import { dayName } from '../../src/basics/days.js';
import { range } from '../../src/basics/lists.js';
import type { ArcadeRun } from '../../src/formats/arcade-run.js';
import { FRESH, standingAfter, waveLevel, type Standing } from '../../src/frozen/starts/arcade.js';
import { withHighScore, type HighScore } from '../../src/game/arcade/high-scores.js';
import { ARCADE_LEARNED, knowsArcade } from '../../src/game/arcade/tutorial.js';
import { along } from '../../src/geometry/point.js';
import { smallestBall } from '../../src/geometry/smallest-ball.js';
import { Match } from '../match/match.js';
import { driven } from '../match/spec.js';
import { progress, settings } from '../state/saved.js';

/** In radii from the robots' centre. */
const START_OUT = 1.4;

export interface OpenRun extends ArcadeRun {
  /** After the waves that are over. */
  standing: Standing;
  /** The wave in play, or null when the run is over. */
  match: Match | null;
  /** Whether the wave in play is the tutorial. */
  teaches: boolean;
  /** Its line in the table of bests. */
  entry?: HighScore;
}

export const arcadeRun = signal<OpenRun | null>(null);

function waveMatch(seed: number, wave: number): Match {
  const level = waveLevel(seed, wave);
  const { robots, byzantine } = level.scenario;
  const { center, radius } = smallestBall(robots);
  const plan = range(byzantine).map((liar) => {
    const angle = (2 * Math.PI * liar) / (byzantine + 1);
    const at = along(center, [Math.sin(angle), -Math.cos(angle)], START_OUT * radius);
    return { liar, at, audience: [] };
  });
  return new Match({ ...driven(level.scenario), level, plan });
}

/** Goes on with the wave after those that are over. A newcomer's first wave is the tutorial. */
export function resumeRun(run: Omit<OpenRun, 'match' | 'teaches'>, wantsTutorial = false): void {
  const teaches = run.waves.length === 0 && (wantsTutorial || !knowsArcade(progress.value));
  arcadeRun.value = { ...run, teaches, match: waveMatch(run.seed, run.waves.length + 1) };
}

export const startRun = (seed: number, wantsTutorial: boolean): void =>
  resumeRun({ seed, waves: [], standing: FRESH }, wantsTutorial);

export function noteArcadeLearned(): void {
  if (!progress.value.learned.includes(ARCADE_LEARNED))
    progress.update(({ learned }) => ({ learned: [...learned, ARCADE_LEARNED] }));
}

/** A wave that is left half played does not count. */
export function endRun(run: OpenRun): void {
  const { score } = run.standing;
  const entry = {
    player: settings.value.player,
    score,
    waves: run.waves.length,
    day: dayName(new Date()),
  };
  if (score > 0) progress.update(({ arcade = [] }) => ({ arcade: withHighScore(arcade, entry) }));
  arcadeRun.value = { ...run, match: null, entry };
}

export function endWave(run: OpenRun, { state, spec }: Match): void {
  const waves = [...run.waves, state.moves];
  const standing = standingAfter(run.standing, spec.level!, waves.length, state.run.rounds);
  const next = { ...run, waves, standing };
  if (run.teaches) noteArcadeLearned();
  if (standing.lives === 0) endRun(next);
  else resumeRun(next);
}

/** The name is usually typed once the run is over. */
export function signRun(run: OpenRun, player: string): void {
  if (!run.entry || run.entry.player === player) return;
  const entry = { ...run.entry, player };
  progress.update(({ arcade }) => ({
    arcade: arcade?.map((each) => (each === run.entry ? entry : each)),
  }));
  arcadeRun.value = { ...run, entry };
}
