import { proxy } from 'comlink';
import { useEffect, useMemo, useState } from 'preact/hooks';
import type { Sample } from '../../src/lab/samples.js';
import type { RuleChoice } from '../../src/simulation/scenario.js';
import { EngineWorker } from '../engine/engine-worker.js';
import type { DuelProgress, Fault } from '../engine/rule-service.js';
import type { Service } from '../engine/service.js';
import { messageOf } from '../state/notices.js';
import { keyOf } from '../work/own-rules.js';

/** A worker for as long as the component is mounted. */
export function useWorker(): EngineWorker {
  const worker = useMemo(() => new EngineWorker(), []);
  useEffect(() => () => worker.cancel(), []);
  return worker;
}

/** The last samples that worked stay in view while a newer version of the rule is at fault. */
export function useSamples(rule: RuleChoice | null, waitMilliseconds = 0) {
  const worker = useWorker();
  const [state, setState] = useState<{ key: string; samples: Sample[]; fault: Fault | null }>({
    key: '',
    samples: [],
    fault: null,
  });
  const key = rule ? keyOf(rule) : '';
  useEffect(() => {
    if (!rule) return undefined;
    const take = (answer?: Sample[] | Fault) =>
      answer &&
      setState((old) =>
        Array.isArray(answer)
          ? { key, samples: answer, fault: null }
          : { ...old, key, fault: answer },
      );
    const check = () =>
      void worker
        .ask<Sample[] | Fault>((engine) => engine.samples(rule))
        .then(take, (error) => take({ message: messageOf(error) }));
    const timer = setTimeout(check, state.key ? waitMilliseconds : 0);
    return () => clearTimeout(timer);
  }, [key]);
  return { ...state, isCurrent: state.key === key };
}

interface Duel {
  key: string;
  isRunning: boolean;
  progress?: DuelProgress;
  problem?: string;
}

/** A duel with a rule. It ends, and its findings go, as soon as the rule changes. */
export function useDuel(rule: RuleChoice, effort: Parameters<Service['duel']>[1]) {
  const worker = useWorker();
  const [state, setState] = useState<Duel | null>(null);
  const key = keyOf(rule);
  const clear = () => {
    worker.cancel();
    setState(null);
  };
  useEffect(() => clear, [key]);
  const change = (changes: Partial<Duel>) =>
    setState((old) => (old?.key === key && old.isRunning ? { ...old, ...changes } : old));
  const start = () => {
    setState({ key, isRunning: true });
    const report = proxy((progress: DuelProgress) => change({ progress }));
    worker
      .ask((engine) => engine.duel(rule, effort, report))
      .then((progress) => progress && change({ isRunning: false, progress }))
      .catch((error) =>
        change({ isRunning: false, progress: undefined, problem: messageOf(error) }),
      );
  };
  const stop = () => {
    worker.cancel();
    change({ isRunning: false });
  };
  const {
    isRunning = false,
    progress,
    problem,
  } = state?.key === key ? state : ({} as Partial<Duel>);
  return { isRunning, progress, problem, start, stop, clear };
}
