import { RULES } from '../rules/all.js';
import { KNOWN_LISTS, levelsOf } from '../rules/settings.js';
import { compareText } from '../text/order.js';
/**
 * The schema allows `null`, because YAML reads a key with no value as null and the config treats
 * that as empty.
 */
const map = (properties) => ({
    type: ['object', 'null'],
    properties,
    additionalProperties: false,
});
const oneOrMore = (item) => ({
    anyOf: [{ type: 'array', items: item }, item, { type: 'null' }],
});
const defined = (name, description) => ({
    description,
    allOf: [{ $ref: `#/definitions/${name}` }],
});
const level = (rule) => ({
    description: rule.reason,
    enum: levelsOf(rule),
    default: rule.optIn ? 'off' : rule.severity,
});
/**
 * Matches a glob that is not allowed: one that is empty, is absolute or contains `..`, after an
 * optional `!`.
 */
const LEAVES_ROOT = '^!?(?:$|/|(?:.*/)?\\.\\.(?:/|$))';
/** The JSON Schema of the config file, for editors. */
export function configSchema() {
    const rules = RULES.toSorted((a, b) => compareText(a.name, b.name));
    const names = oneOrMore({ type: 'string' });
    return {
        $schema: 'http://json-schema.org/draft-07/schema#',
        title: 'compile-json.yml',
        ...map({
            rules: defined('levels', 'Sets a rule to error, warning or off.'),
            overrides: {
                description: 'Sets rules for some files. A later override wins.',
                type: ['array', 'null'],
                items: {
                    ...map({
                        files: defined('globs', 'The files that this override is for.'),
                        rules: defined('levels', 'The levels for those files.'),
                    }),
                    type: 'object',
                    required: ['files', 'rules'],
                },
            },
            ignore: defined('globs', 'Files that are neither checked nor compiled.'),
            known: {
                description: 'Extra names to accept, so that they are not reported as misspelt.',
                ...map(Object.fromEntries(Object.keys(KNOWN_LISTS).map((list) => [list, names]))),
            },
        }),
        definitions: {
            levels: map(Object.fromEntries(rules.map((rule) => [rule.name, level(rule)]))),
            globs: oneOrMore({ type: 'string', not: { type: 'string', pattern: LEAVES_ROOT } }),
        },
    };
}
