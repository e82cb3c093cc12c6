import { perDocument } from './markdown.js';
/**
 * The rules, run only on a document that passes `mayApply`. Most pass no such test, and one call
 * that is made for every file is quicker than many that each find nothing.
 */
export function onlyIf(mayApply, rules) {
    const applies = perDocument(mayApply);
    return rules.map((rule) => ({
        ...rule,
        check(document, context) {
            if (applies(document))
                rule.check(document, context);
        },
    }));
}
