import { GAP } from '../../lesson/grammar.js';
import { headingText } from '../../lesson/markdown/block-text.js';
import { replaceLine } from '../../lesson/source.js';
import { afterContent } from '../support/example.js';
import { firstLine } from '../support/markdown.js';
import { questionHeading } from './places.js';
export const quizHeadline = {
    name: 'quiz-headline',
    summary: 'a Quiz with no ### headline',
    severity: 'error',
    required: true,
    fixes: {
        unsafe: 'Makes a headline of a first line that is a heading or a question. It may be meant as text.',
    },
    reason: "A Quiz's JSON has a headline of its own, from the section's first `###` line.",
    example: afterContent('---\n\n## Quiz\n\nWhich item leaves first?\n\n- the oldest\n- the newest', '---\n\n## Quiz\n\n### Which item leaves first?\n\n- the oldest\n- the newest'),
    check({ source, questions }, context) {
        for (const question of questions) {
            const first = question.blocks[0];
            if (question.name !== 'Quiz' || !first)
                continue;
            const { headline } = question;
            if (headline && headingText(source, headline) !== '')
                continue;
            const isAttempt = source.line(first.line).trimStart().startsWith('#');
            const title = source
                .line(first.line)
                .replace(/^\s*#+/, '')
                .trim()
                .replace(/^\*\*([^*]+)\*\*$/, '$1');
            const isQuestion = first.type === 'paragraph' && first.line === first.endLine && /[^?]\?$/.test(title);
            const mayBeHeadline = !headline && title !== '' && !title.includes(GAP) && (isAttempt || isQuestion);
            context.report({
                at: isAttempt ? firstLine(source, first) : questionHeading(source, question),
                message: `A quiz starts with a headline. ${isAttempt ? 'Type three #, a space and its text' : 'Add a line such as "### What does this print?" right under this heading'}.`,
                unsafeFix: mayBeHeadline ? [replaceLine(first.line, `### ${title}`)] : undefined,
            });
        }
    },
};
