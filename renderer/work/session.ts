// How the open work comes back after a reload or a crash.
import { effect } from '@preact/signals';
import { Match } from '../match/match.js';
import type { MatchSpec } from '../match/spec.js';
import { platform } from '../platform/index.js';
import { route, type Route } from '../state/route.js';
import { arcadeRun, resumeRun, type OpenRun } from './arcade-run.js';
import { draft, type Version } from './draft.js';
import { levelMatch, playMatch } from './matches.js';
import { StepperRun, stepperRun, type StepperPlace } from './stepper.js';

interface Session {
  /** The address that the page had, since a new link should win over old work. */
  address: string;
  route: Route;
  play: MatchSpec;
  level?: MatchSpec;
  /** It comes back at the start of its wave. */
  arcade?: Omit<OpenRun, 'match'>;
  stepper?: StepperPlace;
  sandbox?: Version | null;
}

/** Returns whether there was a session to take up. */
export async function resumeSession(): Promise<boolean> {
  const text = await platform.keptSession().catch(() => null);
  const session: Session | null = text ? JSON.parse(text) : null;
  if (session?.sandbox) draft.resume(session.sandbox);
  if (session?.address !== location.href) return false;
  playMatch.value = new Match(session.play);
  levelMatch.value = session.level ? new Match(session.level) : null;
  if (session.arcade) resumeRun(session.arcade);
  if (session.stepper) stepperRun.value = StepperRun.at(session.stepper);
  route.value = session.route;
  return true;
}

export function keepSession(): void {
  effect(() => {
    const run = arcadeRun.value;
    const session: Session = {
      address: location.href,
      route: route.value,
      play: playMatch.value.snapshot.value,
      level: levelMatch.value?.snapshot.value,
      arcade: run?.match ? { seed: run.seed, waves: run.waves, standing: run.standing } : undefined,
      sandbox: draft.own.value,
      stepper: stepperRun.value?.place,
    };
    // A run too large for the browser's storage plays on without this safety net.
    platform.keepSession(JSON.stringify(session)).catch(() => {});
  });
}
