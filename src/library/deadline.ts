import { type Context, createContext, Script } from 'node:vm';

let runner: { script: Script; context: Context } | undefined;

/**
 * The result of `work`, or nothing if it is stopped for taking too long. Only a script's timeout
 * can stop code that never yields, so `work` is called from one.
 */
export function withinTime<T>(milliseconds: number, work: () => T): T | undefined {
  const { script, context } = (runner ??= {
    script: new Script('work()'),
    context: createContext(),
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
