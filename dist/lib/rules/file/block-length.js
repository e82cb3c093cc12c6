import { LIMITS } from '../../lesson/limits.js';
import { rangeOf } from '../../lesson/markdown/block.js';
import { MARKDOWN_KINDS } from '../rule.js';
import { described, LESSON } from '../support/example.js';
import { firstLine } from '../support/markdown.js';
function checkBlocks(source, blocks, context) {
    for (const block of blocks) {
        const { start, end } = rangeOf(source, block);
        if (end - start <= LIMITS.blockLength || block.type === 'code' || block.type === 'html')
            continue;
        if (block.type === 'blockquote') {
            checkBlocks(source, block.children, context);
            continue;
        }
        context.report({
            at: firstLine(source, block),
            message: `This ${block.type} is ${end - start} characters long, and the limit is ${LIMITS.blockLength}. Split it, and link to images instead of pasting them in.`,
        });
    }
}
export const blockLength = {
    name: 'block-length',
    summary: 'a paragraph, list or table is too long',
    severity: 'error',
    required: true,
    fatal: true,
    kinds: MARKDOWN_KINDS,
    reason: `One paragraph, list or table may hold ${LIMITS.blockLength} characters. Markdown parsers slow sharply on longer ones.`,
    example: {
        wrong: described('A paragraph of 4,000 words.', () => ({
            'lesson.md': `${LESSON}\n${'Word '.repeat(4000)}\n`,
        })),
        right: described('The same words in 40 paragraphs.', () => ({
            'lesson.md': LESSON + `\n${'Word '.repeat(100)}\n`.repeat(40),
        })),
    },
    check: ({ source, blocks }, context) => checkBlocks(source, blocks, context),
};
