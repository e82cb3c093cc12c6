import { fixWith } from '../rule.js';
import { gameToCheck } from './game-to-check.js';
export function reportFaults(document, context, wordings) {
    const { source } = document;
    for (const { kind, line, edits } of gameToCheck(document, context)?.faults ?? []) {
        const wording = wordings[kind];
        if (!wording)
            continue;
        const { message, isCertain = false } = wording;
        context.report({
            at: source.lineRange(line),
            message: typeof message === 'string' ? message : message(source.line(line)),
            ...(edits && fixWith(edits, isCertain)),
            // The reader has gone on as if the fault were mended.
            repair: [],
        });
    }
}
