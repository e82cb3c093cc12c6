import { YAML_KINDS } from '../rule.js';
import { inFrontMatter } from '../support/example.js';
import { checkName, checkNames, itemsAt } from './known-values.js';
import { reportMisreadTexts } from './misread-text.js';
const open = (noun, names, isSettled) => ({
    noun,
    names,
    isOpen: true,
    isSettled,
});
export const metadataValue = {
    name: 'metadata-value',
    summary: 'an unknown type, category or level',
    severity: 'warning',
    kinds: YAML_KINDS,
    fixes: {
        safe: 'Corrects a single typo in a level or an aspect, if the typo does not make another word.',
        unsafe: 'Types the nearest known name, though a new one may be meant. Turns text into a list, cut at its commas. Puts misread text in quotes.',
    },
    reason: 'The app sorts and shows lessons by `type`, `category`, `levels` and `aspects`, and knows a fixed set of each. The last two and `tags` are lists. At any depth, YAML makes an object of text with a colon, and a number of `1.10`.',
    example: inFrontMatter('category: must know', 'category: must-know'),
    check(document, context) {
        const data = document.yaml?.data;
        if (!data)
            return;
        reportMisreadTexts(document, context);
        if (document.kind === 'manifest')
            return;
        const { types, categories, levels, aspects } = context.known;
        checkName(document, ['type'], data.type, open('type', types, false), context);
        checkName(document, ['category'], data.category, open('category', categories, false), context);
        checkNames(document, ['levels'], data.levels, open('level', levels, true), context);
        checkNames(document, ['aspects'], data.aspects, open('aspect', aspects, true), context);
        itemsAt(document, ['tags'], data.tags, context);
    },
};
