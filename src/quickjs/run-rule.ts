// A stranger's rule runs here and nowhere else: no host function, no clock, no chance, no memory of other calls.
import { DefaultIntrinsics, Scope } from 'quickjs-emscripten-core';
import type { QuickJSContext, QuickJSHandle } from 'quickjs-emscripten-core';
import type { Seen } from '../simulation/extensions.js';
import { RuleError } from '../simulation/input-error.js';
import { LIMITS } from '../simulation/limits.js';
import { problems } from '../wording/problems.js';
import { Machine } from './machine.js';

const FILE = 'rule.js';
/** Well below any host's own stack, so that recursion ends at the same depth everywhere. */
const STACK_BYTES = 96 * 1024;
const MOST_CHARACTERS = 200;

/** Runs before the rule, and so holds the built-ins as they were. Only short text comes back. */
const HARNESS = `
  delete Math.random;
  const { JSON: { parse, stringify }, Array: { isArray }, ArrayBuffer: { isView }, String: text } = globalThis;
  ({
    call(rule, seen) {
      const point = rule(parse(seen));
      if (!(isArray(point) || isView(point)) || point.length > ${LIMITS.dimensions}) return 'null';
      let list = '';
      for (let k = 0; k < point.length; k++) {
        const x = point[k];
        list += (k > 0 ? ',' : '') + (typeof x === 'number' ? stringify(x) : 'null');
      }
      return '[' + list + ']';
    },
    describe: (error) => text(error),
    trace: (error) => text(error.stack),
  });
`;

type Outcome = { error: QuickJSHandle } | { value: QuickJSHandle; error?: undefined };

function callIn(context: QuickJSContext, scope: Scope, source: string, seen: Seen): unknown {
  const harness = scope.manage(
    context.evalCode(`{${HARNESS}}`, 'harness', { type: 'global' }).unwrap(),
  );
  const ask = (name: string, ...values: QuickJSHandle[]) =>
    scope.manage(context.callMethod(harness, name, values));
  const textOf = (outcome: Outcome) =>
    outcome.error ? '' : context.getString(outcome.value).slice(0, 10 * MOST_CHARACTERS);
  const valueOf = (outcome: Outcome, say: (cause: string, line?: number) => string) => {
    if (!outcome.error) return outcome.value;
    const cause = textOf(ask('describe', outcome.error)).slice(0, MOST_CHARACTERS);
    const place = /\brule\.js:(\d+)(?::(\d+))?/.exec(textOf(ask('trace', outcome.error)));
    const [line, column] = [place?.[1], place?.[2]].map((digits) => Number(digits) || undefined);
    throw new RuleError(say(cause.replace(/\s+/g, ' '), line), line, column);
  };

  const loaded = scope.manage(context.evalCode(source, FILE, { type: 'module' }));
  const module = valueOf(loaded, problems.ruleDoesNotLoad);
  // A module that awaits gives a promise, which has no default export.
  const rule = scope.manage(context.getProp(module, 'default'));
  if (context.typeof(rule) !== 'function') throw new RuleError(problems.ruleHasNoExport);
  const answer = ask('call', rule, scope.manage(context.newString(JSON.stringify(seen))));
  const value = valueOf(answer, (cause, line) => problems.ruleThrew(seen.round, cause, line));
  return JSON.parse(context.getString(value));
}

let machine: Machine | null = null;

export function runRule(source: string, seen: Seen): unknown {
  const own = machine ?? new Machine();
  // It is kept only if the call ends well, since a trap leaves its memory in any state.
  machine = null;
  own.refill();
  const outOfMemory = () => new RuleError(problems.ruleHoards(seen.round, LIMITS.ruleBytes));
  try {
    const scope = new Scope();
    const runtime = scope.manage(own.quickJs.newRuntime({ maxStackSizeBytes: STACK_BYTES }));
    const intrinsics = { ...DefaultIntrinsics, Date: false };
    const point = callIn(scope.manage(runtime.newContext({ intrinsics })), scope, source, seen);
    if (own.hasRunOutOfMemory) throw outOfMemory();
    scope.dispose();
    machine = own;
    return point;
  } catch (error) {
    if (own.hasRunOutOfMemory) throw outOfMemory();
    if (own.hasRunOutOfSteps) throw new RuleError(problems.ruleLoops(seen.round, LIMITS.ruleSteps));
    throw error instanceof RuleError ? error : new RuleError(problems.ruleCrashed(seen.round));
  }
}
