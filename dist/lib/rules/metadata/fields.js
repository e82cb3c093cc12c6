/**
 * Says which kind of value, such as text or code, each key of a front matter or a manifest is meant
 * to hold.
 */
import { RUBRIC_LISTS, SETTINGS_KEYS } from '../../lesson/asking.js';
import { STARTER_KEYS } from '../../lesson/starter-code.js';
import { perDocument } from '../support/markdown.js';
const TEXT_KEYS = ['author', 'name', 'description'];
/**
 * Matches the names of keys that hold code, such as `startingPoint`, or an author's own
 * `sampleCode`.
 */
const NAMES_CODE = /(?:^c|[-_]c|C)ode$|[Ss]nippet$|^starting(?:Point|Html|Css|Js)$/;
export const isCodeKey = (key) => typeof key === 'string' && NAMES_CODE.test(key) && !(key in STARTER_KEYS);
const isInSettings = (path) => SETTINGS_KEYS.some(({ key }) => key === path[0]);
export const isInRubric = (path) => path[1] === 'rubric' && isInSettings(path);
export const isStarterCode = (path) => path.length === 2 && Object.hasOwn(STARTER_KEYS, path[0]) && isCodeKey(path[1]);
/** Whether the value at a path must be a string, and not a list, a map or a number. */
export function holdsText(path) {
    const [top, , part = ''] = path;
    if (isInRubric(path))
        return path.length === 3
            ? part === 'expectedPoint'
            : path.length === 4 && Object.hasOwn(RUBRIC_LISTS, part) && typeof path[3] === 'number';
    if (path.length === 2 && top === 'tags')
        return typeof path[1] === 'number';
    return isStarterCode(path) || (path.length === 1 && TEXT_KEYS.includes(top));
}
/**
 * Other rules check the values of these keys as names, links or numbers, so the general checks on
 * text skip them.
 */
const CHECKED_KEYS = new Set([
    ...['links', 'link', 'type', 'category', 'levels', 'aspects', 'color', 'standards'],
    ...['insights', 'exercises', 'game', 'sections', 'next', 'prerequisites', 'startingPoints'],
]);
const CHECKED_SETTINGS = ['formats', 'preferredFormat', 'context'];
export const hasOwnRule = (path) => CHECKED_KEYS.has(path[0]) || (CHECKED_SETTINGS.includes(path[1]) && isInSettings(path));
/**
 * Lists the YAML's values at every depth. It skips keys that have a rule of their own, and does not
 * look inside a list or map that should have been a string.
 */
export const fieldsOf = perDocument(({ yaml }) => {
    const fields = [];
    function visit(holder, above) {
        for (const key in holder) {
            const value = holder[key];
            const path = [...above, Array.isArray(holder) ? Number(key) : key];
            if (hasOwnRule(path))
                continue;
            fields.push({ path, value, holder });
            if (typeof value === 'object' && value !== null && !holdsText(path))
                visit(value, path);
        }
    }
    visit(yaml?.data ?? {}, []);
    return fields;
});
