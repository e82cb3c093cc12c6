import { nearestRuleName, ruleNamed } from '../rules/by-name.js';
import { KNOWN_LISTS, levelFault } from '../rules/settings.js';
import { KNOWN } from '../rules/support/known.js';
import { anyOf, quote } from '../text/words.js';
export function entriesOf(value, option) {
    if (value === undefined)
        return [];
    const isPlain = typeof value === 'object' && value !== null && !(Symbol.iterator in value);
    if (!isPlain)
        throw new TypeError(`The option "${option}" must be a plain object.`);
    return Object.entries(value).filter(([, entry]) => entry !== undefined);
}
function levelsIn(rules) {
    const levels = new Map();
    for (const [name, typed] of entriesOf(rules, 'rules')) {
        const rule = ruleNamed(name);
        if (!rule) {
            throw new TypeError(`Unknown rule ${quote(name)}. Did you mean "${nearestRuleName(name)}"?`);
        }
        const fault = levelFault(rule, typed);
        if (fault)
            throw new TypeError(fault);
        levels.set(name, typed);
    }
    return levels;
}
function knownOf(lists) {
    const known = { ...KNOWN };
    for (const [key, names] of entriesOf(lists, 'known')) {
        if (!Object.hasOwn(KNOWN_LISTS, key)) {
            throw new TypeError(`Unknown list ${quote(key)}. Use ${anyOf(Object.keys(KNOWN_LISTS))}.`);
        }
        if (!Array.isArray(names) || !names.every((name) => typeof name === 'string')) {
            throw new TypeError(`The option "known.${key}" must be an array of strings.`);
        }
        const list = KNOWN_LISTS[key];
        known[list] = [...known[list], ...names];
    }
    return known;
}
/**
 * Converts the library's options. An unknown rule or list name throws a `TypeError`, because
 * ignoring it would silently check less than the caller asked for.
 */
export const checkOptionsOf = (options) => ({
    levels: levelsIn(options?.rules),
    known: options?.known === undefined ? KNOWN : knownOf(options.known),
});
