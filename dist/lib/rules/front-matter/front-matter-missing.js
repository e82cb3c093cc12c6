import { isFrontMatterFence } from '../../lesson/front-matter.js';
import { insertLines } from '../../lesson/source.js';
import { inOpening, LESSON } from '../support/example.js';
export const frontMatterMissing = {
    name: 'front-matter-missing',
    summary: 'a lesson with no front matter',
    severity: 'error',
    required: true,
    reason: "The app needs each lesson's metadata. A Markdown file that is not a lesson belongs under `ignore` in the config.",
    example: inOpening('# Queues', '---\nauthor: enki\n---\n\n# Queues'),
    check({ source }, context) {
        const first = source.nextFilled(-1);
        if (isFrontMatterFence(source.line(first)))
            return;
        const isEmpty = first === source.lines.length;
        context.report({
            at: source.lineRange(0),
            message: `${isEmpty ? 'This file is empty' : 'This lesson has no front matter'}. Start it with a --- line, then lines such as "author: your-name", then another --- line.${context.place ? ' If it is not a lesson, list it under "ignore" in compile-json.yml.' : ''}`,
            repair: [isEmpty ? insertLines(0, ...LESSON.split('\n')) : insertLines(first, '---', '---')],
        });
    },
};
