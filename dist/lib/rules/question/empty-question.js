import { QUESTION_KINDS } from '../rule.js';
import { deleteBlock } from '../support/edits.js';
import { afterContent } from '../support/example.js';
import { questionHeading } from './places.js';
export const emptyQuestion = {
    name: 'empty-question',
    summary: 'a question with nothing in it',
    severity: 'error',
    required: true,
    kinds: QUESTION_KINDS,
    fixes: { unsafe: 'Deletes the section. The author may be about to write it.' },
    reason: 'A question section with nothing in it cannot be answered.',
    example: afterContent('---\n\n## Revision\n\n---\n\n## Exercise\n\nBuild a queue.', '---\n\n## Exercise\n\nBuild a queue.'),
    check({ source, questions, outline }, context) {
        let byHeading;
        for (const question of questions) {
            if (question.blocks.length > 0)
                continue;
            byHeading ??= new Map(outline.sections.map((section) => [section.heading, section]));
            const section = byHeading.get(question.heading);
            context.report({
                at: questionHeading(source, question),
                message: 'This section is empty. Write a question with ??? and a list of answers, or delete the heading and the --- above it.',
                unsafeFix: section && [deleteBlock(source, section.divider.line, section.heading.endLine)],
                repair: [],
            });
        }
    },
};
