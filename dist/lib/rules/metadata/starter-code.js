import { STARTER_KEYS } from '../../lesson/starter-code.js';
import { YamlBlock } from '../../lesson/yaml/block.js';
import { isMap } from '../../lesson/yaml/map.js';
import { anyOf } from '../../text/words.js';
import { inFrontMatter } from '../support/example.js';
import { hasKeyLike, MISSPELT_KEY_FIX, reportUnknownKeys } from './metadata-key.js';
import { mayHaveLostKeys } from './misread.js';
const KEYS = Object.keys(STARTER_KEYS);
function checkParts(yaml, key, context) {
    const parts = Object.keys(STARTER_KEYS[key]);
    const value = yaml.data[key];
    const map = isMap(value) ? value : {};
    reportUnknownKeys(yaml, parts, context, [key], map, () => `does not belong under "${key}". Use ${anyOf(parts)}`);
    const hasOtherKey = Object.keys(map).some((part) => !parts.includes(part));
    if (hasOtherKey || parts.some((part) => (map[part] ?? null) !== null))
        return;
    // If the code starts with # on the same line as its key, YAML reads it as a comment and the value is
    // empty. The yaml-comment rule reports that mistake, so this rule does not.
    if (/^ +starting\w+: +#/m.test(yaml.text) || mayHaveLostKeys(context))
        return;
    context.report({
        at: yaml.keyAt(key),
        message: `This gives the editor no code. Under "${key}", indent the line "${parts[0]}: |", and the code under that.`,
    });
}
export const starterCode = {
    name: 'starter-code',
    summary: 'a coding lesson with no starter code',
    severity: 'warning',
    fixes: { unsafe: MISSPELT_KEY_FIX },
    reason: 'A lesson of the category `coding` opens an editor, with the `startingPoint` of its `setupCode`. A web exercise has `startingHtml`, `startingCss` or `startingJs` under `webSetupCode`.',
    example: inFrontMatter('category: coding\nsetupCode:\n  startingPont: |\n    jobs = []', 'category: coding\nsetupCode:\n  startingPoint: |\n    jobs = []'),
    check({ yaml }, context) {
        if (!yaml)
            return;
        const { data } = yaml;
        for (const key of KEYS)
            if (key in data)
                checkParts(yaml, key, context);
        const { metadataKeys } = context.known;
        if (data.category !== 'coding' || KEYS.some((key) => hasKeyLike(data, key, metadataKeys)))
            return;
        // A lesson of type `exercise` sends the learner to another site, so it needs no starter code.
        if (mayHaveLostKeys(context) || data.type === 'exercise')
            return;
        context.report({
            at: yaml.at('category').range,
            message: 'A coding lesson has starter code. Add "setupCode" with "startingPoint: |" and the code, or change the category.',
        });
    },
};
