import { answerTo } from '../../src/game/goals/predict.js';
import { replayOf } from '../../src/game/levels/level.js';
import { scripted } from '../../src/simulation/forecast.js';
import { Simulation } from '../../src/simulation/simulation.js';
import { homeworkLevel } from '../../src/teaching/homework/assignment.js';

export function solvedHomework(id, assignment, player) {
  const { level, moves } = homeworkLevel(id, assignment, player);
  const run = new Simulation(scripted(level.scenario, moves)).finish();
  const guesses = level.goal.questions?.map((question, i) => answerTo(question, run.rounds[i + 1]));
  return replayOf(level.scenario, run, { level: id, player, assignment, guesses });
}
