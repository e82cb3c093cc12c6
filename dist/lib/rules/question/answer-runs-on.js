import { isBlank } from '../../lesson/source.js';
import { QUESTION_KINDS } from '../rule.js';
import { inPractice } from '../support/example.js';
export const answerRunsOn = {
    name: 'answer-runs-on',
    severity: 'warning',
    kinds: QUESTION_KINDS,
    reason: 'A line with no bullet, or an indented bullet, becomes part of the answer above it.',
    example: inPractice('The ??? item leaves first.\n\n- oldest\nnewest\n- largest', 'The ??? item leaves first.\n\n- oldest\n- newest\n- largest'),
    check({ source, questions }, context) {
        for (const { answers } of questions) {
            for (const item of answers) {
                for (let line = item.line + 1; line <= item.endLine; line++) {
                    const text = source.line(line);
                    const isNested = item.children.some((child) => child.type === 'list' && child.line === line);
                    if (!isNested && (isBlank(text) || /^[ \t]/.test(text)))
                        continue;
                    context.report({
                        at: source.lineRange(line),
                        message: isNested
                            ? 'This indented bullet is part of the answer above it. For an answer of its own, take the indentation out.'
                            : 'This line is part of the answer above it. Start it with "- " for an answer of its own, or indent it if it belongs there.',
                    });
                    break;
                }
            }
        }
    },
};
