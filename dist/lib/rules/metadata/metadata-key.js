import { misspelling } from '../../text/nearest.js';
import { quote } from '../../text/words.js';
import { respelling } from '../support/certain-typo.js';
import { inFrontMatter } from '../support/example.js';
import { rewrite } from '../support/rewrite.js';
export const MISSPELT_KEY_FIX = 'Types the nearest known key, unless the file has that key already. The author may have meant a key of their own.';
/** The known key that an unknown one was most likely meant as. */
export const keyMeant = (key, known) => known.includes(key) ? undefined : (respelling(key, known) ?? misspelling(key, known));
/**
 * Reports the keys of `map` that look like a misspelt known key. `path` is where `map` stands in
 * the YAML.
 */
export function reportMisspeltKeys(yaml, known, context, path = [], map = yaml.data) {
    let renamed;
    for (const key in map) {
        const meant = keyMeant(key, known);
        if (!meant)
            continue;
        const at = yaml.keyAt(...path, key);
        const source = yaml.source;
        const isFree = !(meant in map) && !renamed?.has(meant);
        const isHere = source.text.slice(at.start, at.end) === key;
        (renamed ??= new Set()).add(meant);
        context.report({
            at,
            message: `Unknown key ${quote(key)}. Did you mean "${meant}"?`,
            unsafeFix: isFree && isHere ? rewrite(source, at, meant) : [],
        });
    }
}
/** Reports unknown keys of `map`, with a correction where a known key is near. */
export function reportUnknownKeys(yaml, known, context, path, map, advice) {
    for (const key in map) {
        if (known.includes(key) || keyMeant(key, known))
            continue;
        context.report({ at: yaml.keyAt(...path, key), message: `${quote(key)} ${advice(key)}.` });
    }
    reportMisspeltKeys(yaml, known, context, path, map);
}
/**
 * Whether the map has `key`, or a misspelling of `key`. A misspelling is reported separately, so the
 * key must not also be reported as missing.
 */
export const hasKeyLike = (map, key, known) => key in map || Object.keys(map).some((typed) => keyMeant(typed, known) === key);
export const metadataKey = {
    name: 'metadata-key',
    summary: 'a misspelt key in the front matter',
    severity: 'warning',
    fixes: { unsafe: MISSPELT_KEY_FIX },
    reason: 'The app ignores a misspelt key. A key unlike any known one is left alone.',
    example: inFrontMatter('auhtor: enki', 'author: enki'),
    check({ yaml }, context) {
        if (yaml)
            reportMisspeltKeys(yaml, context.known.metadataKeys, context);
    },
};
