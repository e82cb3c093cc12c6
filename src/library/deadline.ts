import type { Context, Script } from 'node:vm';

let runner: { script: Script; context: Context } | undefined;

/**
 * Returns the result of `work`, or `undefined` if it takes too long. `work` runs inside a `vm`
 * script, because only a script's timeout can stop synchronous code. Browsers have no `vm`, so
 * there is no time limit there.
 */
export function withinTime<T>(milliseconds: number, work: () => T): T | undefined {
  const vm = globalThis.process?.getBuiltinModule?.('node:vm');
  if (!vm) return work();
  const { script, context } = (runner ??= {
    script: new vm.Script('work()'),
    context: vm.createContext(),
  });
  context.work = work;
  try {
    return script.runInContext(context, { timeout: milliseconds, displayErrors: false }) as T;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined;
    throw error;
  } finally {
    context.work = undefined;
  }
}
