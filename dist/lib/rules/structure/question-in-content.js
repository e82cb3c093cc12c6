import { isBulletList } from '../../lesson/grammar.js';
import { readQuestion } from '../../lesson/question.js';
import { afterContent } from '../support/example.js';
import { firstLine } from '../support/markdown.js';
export const questionInContent = {
    name: 'question-in-content',
    severity: 'warning',
    reason: 'A rule, then a gap and a bullet list at the end of Content, is most likely a question that has lost its heading.',
    example: afterContent('---\n\nThe ??? item leaves first.\n\n- oldest\n- newest', '---\n\n## Practice\n\nThe ??? item leaves first.\n\n- oldest\n- newest'),
    check(document, context) {
        const content = document.outline.sections.find(({ name }) => name === 'Content');
        if (!content || !isBulletList(content.blocks.at(-1)))
            return;
        const rule = content.blocks.findLastIndex(({ type }) => type === 'thematicBreak');
        if (rule < 0)
            return;
        const blocks = content.blocks.slice(rule + 1);
        const { gaps, answers } = readQuestion(document.source, document.markdown, {
            ...content,
            blocks,
        });
        if (gaps.length === 0 || answers.length === 0)
            return;
        context.report({
            at: firstLine(document.source, blocks[0]),
            message: 'This looks like a question, but it is part of Content. Add "## Practice" or "## Revision" above it.',
        });
    },
};
