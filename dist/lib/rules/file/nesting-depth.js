import { LIMITS } from '../../lesson/limits.js';
import { hasInlineContent, rangeOf } from '../../lesson/markdown/block.js';
import { MARKDOWN_KINDS } from '../rule.js';
import { described, LESSON } from '../support/example.js';
/**
 * Returns the offset at which lists, quotes or brackets are first nested deeper than the limit, or
 * undefined if they never are.
 */
export function tooDeep(source, blocks, depth) {
    for (let index = 0; index < blocks.length; index++) {
        const block = blocks[index];
        const inner = depth + (block.type === 'list' || block.type === 'blockquote' ? 1 : 0);
        if (inner > LIMITS.nesting)
            return source.offset(block.line, block.column);
        const found = hasInlineContent(block)
            ? deepBracket(source, block)
            : tooDeep(source, block.children, inner);
        if (found !== undefined)
            return found;
    }
    return undefined;
}
/**
 * Each pattern captures the opener and the closer of one kind of nesting in inline text. It matches
 * code spans first, so that brackets inside them are not counted.
 */
const PAIRS = [
    /\\.|`[^`\n]*`|(\[)|(\])/g,
    /`[^`\n]*`|(<!--)|(-->)/g,
    /`[^`\n]*`|(<\?)|(\?>)/g,
    /`[^`\n]*`|(<!\[CDATA\[)|(\]\]>)/g,
    /`[^`\n]*`|(<![a-z])|(>)/gi,
];
function deepBracket(source, leaf) {
    const { start, end } = rangeOf(source, leaf);
    // Short text is quick to parse however deeply it nests, so it needs no check.
    if (end - start < 512)
        return undefined;
    for (const pair of PAIRS) {
        let open = 0;
        for (const { 1: opens, 2: closes, index } of source.text.slice(start, end).matchAll(pair)) {
            if (opens && ++open > LIMITS.nesting)
                return start + index;
            if (closes && open > 0)
                open--;
        }
    }
    return undefined;
}
export const nestingDepth = {
    name: 'nesting-depth',
    summary: 'lists or quotes nested too deeply',
    severity: 'error',
    required: true,
    fatal: true,
    kinds: MARKDOWN_KINDS,
    reason: `Lists and quotes may nest ${LIMITS.nesting} deep, and so may the square brackets in one paragraph. Of HTML, only a \`<!--\`, \`<?\` or \`<!\` that is still open counts as a level; tags such as \`<div>\` do not. Markdown parsers run out of time or stack on much more.`,
    example: {
        wrong: described('A quote 40 levels deep.', () => ({
            'lesson.md': `${LESSON}\n${'> '.repeat(40)}Text.\n`,
        })),
        right: described('A quote in a quote.', () => ({ 'lesson.md': `${LESSON}\n> > Text.\n` })),
    },
    check({ source, blocks }, context) {
        const start = tooDeep(source, blocks, 0);
        if (start === undefined)
            return;
        context.report({
            at: { start, end: start + 1 },
            message: `This is nested more than ${LIMITS.nesting} levels deep, which is the limit. Flatten it, or put it in a code block.`,
        });
    },
};
