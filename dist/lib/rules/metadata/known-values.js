import { misspelling } from '../../text/nearest.js';
import { anyOf, quote } from '../../text/words.js';
import { fixWith } from '../rule.js';
import { isCertainTypo, respelling } from '../support/certain-typo.js';
import { inCurlyQuotes } from './yaml-curly-quotes.js';
import { misreadList } from './yaml-list.js';
import { rewriteAsList, rewriteValue } from './yaml-values.js';
/**
 * Whether yaml-curly-quotes or yaml-list already reports this value, so that it need not be
 * reported as unknown too.
 */
export const isMisread = (source, place) => inCurlyQuotes(source, place) !== undefined || misreadList(source, place) !== undefined;
export function checkName({ source, yaml }, path, value, { noun, names, isOpen, isSettled }, context) {
    if (value === undefined || value === null || value === '')
        return;
    if (typeof value === 'string' && names.includes(value))
        return;
    const place = yaml.at(...path);
    if (isMisread(source, place))
        return;
    if (typeof value === 'object') {
        const message = `A ${noun} is one name, with no dash, bracket or colon. Type ${anyOf(names)}.`;
        return context.report({ at: place.key ?? place.range, message });
    }
    const typed = place.typed ?? (typeof value === 'string' ? value : JSON.stringify(value));
    const meant = respelling(typed, names) ?? misspelling(typed, names);
    const advice = meant
        ? `Did you mean "${meant}"?`
        : `Use ${anyOf(names)}${isOpen ? ', or add it under "known" in the config' : ''}.`;
    context.report({
        at: place.range,
        message: `Unknown ${noun} ${quote(typed)}. ${advice}`,
        ...(meant &&
            fixWith(rewriteValue(source, place, typed, meant), isSettled && isCertainTypo(typed, meant, names))),
    });
}
/**
 * Returns the items of a list, and reports a value that should be a list but is not. With
 * `areNames` the fix splits the value at its commas, and otherwise keeps it as one sentence.
 */
export function itemsAt({ source, yaml }, path, value, context, areNames = true) {
    if (Array.isArray(value))
        return value;
    if (value === undefined || value === null)
        return [];
    const place = yaml.at(...path);
    if (isMisread(source, place))
        return [];
    const { typed = '' } = place;
    const items = areNames ? typed.split(/[,\n]|(?:^|\s)-\s|^-/).map((item) => item.trim()) : [typed];
    context.report({
        at: place.key ?? place.range,
        message: `"${path.at(-1)}" is a list. Put each item on a line of its own, after a dash and a space.`,
        unsafeFix: rewriteAsList(source, place, items.filter(Boolean)),
    });
    return [];
}
export function checkNames(document, path, value, allowed, context) {
    itemsAt(document, path, value, context).forEach((item, index) => checkName(document, [...path, index], item, allowed, context));
}
