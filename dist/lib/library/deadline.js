import { createContext, Script } from 'node:vm';
let runner;
/**
 * The result of `work`, or nothing if it is stopped for taking too long. Only a script's timeout
 * can stop code that never yields, so `work` is called from one.
 */
export function withinTime(milliseconds, work) {
    const { script, context } = (runner ??= {
        script: new Script('work()'),
        context: createContext(),
    });
    context.work = work;
    try {
        return script.runInContext(context, { timeout: milliseconds, displayErrors: false });
    }
    catch (error) {
        if (error.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT')
            return undefined;
        throw error;
    }
    finally {
        context.work = undefined;
    }
}
