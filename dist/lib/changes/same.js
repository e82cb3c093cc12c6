/** Whether two values are the same to a learner, however each is typed. */
import { isMap } from '../lesson/yaml/map.js';
import { compareText } from '../text/order.js';
import { visibleCode } from './restyle.js';
export const isSameList = (a, b) => a.length === b.length && a.every((item, index) => item === b[index]);
const sortedEntries = (map) => Object.entries(map).sort(([a], [b]) => compareText(a, b));
/** Serialises YAML data for comparison, ignoring the order of keys and white space at the ends of lines. */
const canonical = (data) => JSON.stringify(data, (_, value) => {
    if (typeof value === 'string')
        return visibleCode(value);
    return isMap(value) ? Object.fromEntries(sortedEntries(value)) : value;
});
export const differingKeys = (before, after) => [...new Set([...Object.keys(before), ...Object.keys(after)])]
    .filter((key) => canonical(before[key]) !== canonical(after[key]))
    .sort();
/**
 * Writes each value on a line with its full path, such as `rubric.hints: text`, so that a changed line makes
 * sense alone.
 */
function valueLines(path, value) {
    if (value === undefined)
        return [];
    if (Array.isArray(value))
        return value.flatMap((item) => valueLines(path, item));
    if (isMap(value))
        return sortedEntries(value).flatMap(([key, each]) => valueLines(`${path}.${key}`, each));
    const text = typeof value === 'string' ? visibleCode(value) : JSON.stringify(value);
    return [`${path}:${text.includes('\n') ? '\n' : ' '}${text}`.trimEnd()];
}
/**
 * Writes the values of `keys` as lines of text, for both versions. If the old and the new value would read
 * the same, such as `1` and `"1"`, both are written as JSON.
 */
export function valueTexts(before, after, keys) {
    const pairs = keys.map((key) => {
        const values = [before[key], after[key]];
        const [was, is] = values.map((value) => valueLines(key, value).join('\n'));
        if (was !== is)
            return [was, is];
        return values.map((value) => (value === undefined ? '' : `${key}: ${canonical(value)}`));
    });
    const textOf = (side) => pairs.flatMap((pair) => pair[side] || []).join('\n');
    return { before: textOf(0), after: textOf(1) };
}
