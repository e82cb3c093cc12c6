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
            // No repair is needed, because the parser has already read the rest of the game as if the fault
            // were fixed.
            repair: [],
        });
    }
}
/**
 * Returns a rule that reports the given kinds of fault, and then runs its own check. The return
 * type lists those kinds, so that `all.ts` can prove that every kind has a rule.
 */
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
