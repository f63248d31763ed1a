// The reducer with the real engine at its edge, and no screen, worker or timer.
import { service } from '../../renderer/engine/service.js';
import {
  neededForecast,
  neededRounds,
  neededSearch,
  neededWatch,
} from '../../renderer/match/core/needs.js';
import { checkpointOf } from '../../renderer/match/core/readings.js';
import { initialState, reduce } from '../../renderer/match/core/reducer.js';
import { plannedMove } from '../../renderer/match/core/timeline.js';
import { driven } from '../../renderer/match/spec.js';
import { findLevel } from '../../src/game/campaign/campaign.js';
import { teamsOf } from '../../src/game/planning/symmetry.js';
import { bestAttack } from '../../src/game/search/attack.js';
import { Simulation } from '../../src/simulation/simulation.js';

export const levelSpec = (id) => ({ ...driven(findLevel(id).scenario), level: findLevel(id) });

function frozen(data) {
  if (typeof data === 'object' && data && !Object.isFrozen(data))
    Object.values(Object.freeze(data)).forEach(frozen);
  return data;
}

/** What the workers would answer to a state's needs. */
export function answersTo(state) {
  const { scenario } = state.spec;
  const [rounds, known, forecast, search] = [
    neededRounds,
    neededWatch,
    neededForecast,
    neededSearch,
  ].map((need) => need(state));
  const answers = [];
  if (rounds) {
    const run = service.play(scenario, rounds.moves, rounds.kept + 1, rounds.next.round);
    answers.push({ type: 'played', moves: rounds.moves, run });
  }
  if (known) {
    // One round at a time, as from a slow engine.
    const simulation = new Simulation(scenario);
    while (simulation.rounds.length <= known) simulation.step();
    answers.push({
      type: 'watched',
      known,
      run: { ...simulation.run, rounds: [simulation.latest] },
    });
  }
  if (forecast && state.forecast?.plan !== forecast.plan) {
    const { plan, links } = forecast;
    const claims = { plan, teams: teamsOf(plan, links), level: state.spec.level };
    answers.push({
      type: 'forecast',
      ...forecast,
      ...service.forecast(checkpointOf(state), plannedMove(state), claims),
    });
  }
  if (search) {
    const line = bestAttack({ ...search.request, rounds: 1 }, () => true);
    answers.push({ type: 'found', request: search.request, line });
  }
  return answers;
}

export class Harness {
  constructor(spec) {
    this.state = frozen(initialState(spec));
  }

  /** Frozen, so that a reducer that changes what it is given throws. */
  dispatch(event) {
    this.state = frozen(reduce(this.state, event));
    return this;
  }

  /** Commands, or just their types, with nothing answered in between. */
  send(...commands) {
    for (const each of commands)
      this.dispatch({ command: typeof each === 'string' ? { type: each } : each });
    return this;
  }

  report(report) {
    return this.dispatch({ report });
  }

  /** Answers until nothing more is needed. */
  settle() {
    for (let answers; (answers = answersTo(this.state)).length > 0;)
      for (const answer of answers) this.report(answer);
    return this;
  }

  /** The same commands, with an engine that answers at once. */
  play(...commands) {
    for (const command of commands) this.settle().send(command);
    return this.settle();
  }

  wait(seconds) {
    for (let tenths = 0; tenths < 10 * seconds; tenths++)
      this.report({ type: 'tick', seconds: 0.1 }).settle();
    return this;
  }
}
