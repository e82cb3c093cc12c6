let runner;
/**
 * Returns the result of `work`, or `undefined` if it takes too long. `work` runs inside a `vm`
 * script, because only a script's timeout can stop synchronous code. Browsers have no `vm`, so
 * there is no time limit there.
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
