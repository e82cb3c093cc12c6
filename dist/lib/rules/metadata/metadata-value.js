import { isMap } from '../../lesson/yaml/read.js';
import { inFrontMatter } from '../support/example.js';
import { rewrite } from '../support/rewrite.js';
import { checkName, checkNames, itemsAt } from './known-values.js';
import { singleQuoted } from './yaml-values.js';
function checkTags(document, context) {
    const { source, yaml } = document;
    itemsAt(document, ['tags'], yaml.data.tags, context).forEach((tag, index) => {
        if (!isMap(tag))
            return;
        const { start } = yaml.at('tags', index).range;
        const at = { start, end: source.lineEnd(source.lineAt(start)) };
        const isBareItem = source.text.slice(start - 2, start) === '- ' && Object.keys(tag).length === 1;
        const typed = source.text.slice(at.start, at.end).trimEnd();
        context.report({
            at,
            message: "To YAML, the colon in this tag makes it a key. Put the tag in 'single quotes'.",
            unsafeFix: isBareItem && !typed.endsWith(':') ? rewrite(source, at, singleQuoted(typed)) : [],
        });
    });
}
const choice = (noun, names, isSettled) => ({
    noun,
    names,
    isOpen: true,
    isSettled,
});
export const metadataValue = {
    name: 'metadata-value',
    severity: 'warning',
    fixes: {
        safe: 'Corrects a level or an aspect that is one slip away from a known one, and no word of its own.',
        unsafe: 'Types the nearest known name, though a new one may be meant. Turns text into a list, cut at its commas.',
    },
    reason: 'The app sorts and shows lessons by `type`, `category`, `levels` and `aspects`, and knows a fixed set of each. The last two and `tags` are lists.',
    example: inFrontMatter('category: must know', 'category: must-know'),
    check(document, context) {
        const data = document.yaml?.data;
        if (!data)
            return;
        const { types, categories, levels, aspects } = context.known;
        checkName(document, ['type'], data.type, choice('type', types, false), context);
        checkName(document, ['category'], data.category, choice('category', categories, false), context);
        if (data.levels)
            checkNames(document, ['levels'], data.levels, choice('level', levels, true), context);
        if (data.aspects)
            checkNames(document, ['aspects'], data.aspects, choice('aspect', aspects, true), context);
        if (data.tags)
            checkTags(document, context);
    },
};
