/** The settings for rules that the config file and the library's options accept. */
import { anyOf } from '../text/words.js';
export const LEVELS = ['error', 'warning', 'off'];
/** The levels that a config may give a rule. */
export const levelsOf = ({ required, opinion }) => required ? ['error'] : opinion ? ['warning', 'off'] : LEVELS;
/** Returns a message that says why the rule cannot be set to `value`, or undefined if it can. */
export function levelFault(rule, value) {
    const { name, required } = rule;
    if (levelsOf(rule).includes(value))
        return undefined;
    if (!LEVELS.includes(value))
        return `Set "${name}" to ${anyOf(levelsOf(rule))}.`;
    return required
        ? `"${name}" cannot be lowered: no JSON can be made of a file that breaks it. Delete this setting, or list the files under "ignore".`
        : `"${name}" cannot be an error: it reports a reader's opinion, which never withholds JSON. Set it to warning or off.`;
}
const LISTS = {
    'metadata-keys': 'metadataKeys',
    'manifest-keys': 'manifestKeys',
    types: 'types',
    categories: 'categories',
    levels: 'levels',
    aspects: 'aspects',
    'link-natures': 'linkNatures',
    languages: 'languages',
    formats: 'formats',
    settings: 'settings',
};
export const KNOWN_LISTS = LISTS;
