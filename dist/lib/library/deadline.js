let runner;
/**
 * The result of `work`, or nothing if it is stopped for taking too long. Only a script's timeout
 * can stop code that never yields, so `work` is called from one. A browser has no such thing.
 */
export function withinTime(milliseconds, work) {
    const vm = globalThis.process?.getBuiltinModule?.('node:vm');
    if (!vm)
        return work();
    const { script, context } = (runner ??= {
        script: new vm.Script('work()'),
        context: vm.createContext(),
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
