import { Source } from '../../lesson/source.js';
import { fixWith } from '../rule.js';
import { gameToCheck } from './game-to-check.js';
function reportFaults(document, context, wordings) {
    const { source } = document;
    for (const { kind, line, edits } of gameToCheck(document, context)?.faults ?? []) {
        const wording = wordings[kind];
        if (!wording)
            continue;
        const { message, isCertain = false, mayBeMeant } = wording;
        context.report({
            at: source.lineRange(line),
            message: typeof message === 'string' ? message : message(source.line(line)),
            severity: mayBeMeant ? 'warning' : undefined,
            ...(edits &&
                fixWith(edits, typeof isCertain === 'function' ? isCertain(source, line) : isCertain)),
            // The reader has gone on as if the fault were mended.
            repair: [],
        });
    }
}
/** Makes a rule report some kinds of fault before its own check. Its type lets `all.ts` prove that no kind is left out. */
export function withFaults(wordings, rule) {
    return {
        ...rule,
        faults: Object.keys(wordings),
        check(document, context) {
            reportFaults(document, context, wordings);
            rule.check?.(document, context);
        },
    };
}
