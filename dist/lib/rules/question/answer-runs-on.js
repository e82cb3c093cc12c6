import { deleteLines, isBlank, replaceLine } from '../../lesson/source.js';
import { QUESTION_KINDS } from '../rule.js';
import { inPractice } from '../support/example.js';
import { isUnseen, nameLookAlike } from '../support/look-alikes.js';
function diagnose(text, line, bullet) {
    if (isUnseen(text)) {
        return {
            message: `This line holds ${nameLookAlike(text) ?? 'nothing that shows'}, and is part of the answer above it. Delete the line.`,
            unsafeFix: [deleteLines(line)],
        };
    }
    return {
        message: 'This line is part of the answer above it. Start it with "- " for an answer of its own, or indent it if it belongs there.',
        unsafeFix: [replaceLine(line, bullet + text)],
    };
}
export const answerRunsOn = {
    name: 'answer-runs-on',
    summary: 'a line that joins the answer above',
    severity: 'warning',
    kinds: QUESTION_KINDS,
    fixes: { unsafe: 'Makes the line an answer of its own. It may be the rest of the one above.' },
    reason: 'A line with no bullet, or an indented bullet, becomes part of the answer above it.',
    example: inPractice('The ??? item leaves first.\n\n- oldest\nnewest\n- largest', 'The ??? item leaves first.\n\n- oldest\n- newest\n- largest'),
    check({ source, questions }, context) {
        for (const { answers } of questions) {
            for (const { item } of answers) {
                for (let line = item.line + 1; line <= item.endLine; line++) {
                    const text = source.line(line);
                    const nested = item.children.find((child) => child.type === 'list' && child.line === line);
                    if (!nested && (isBlank(text) || /^[ \t]/.test(text)))
                        continue;
                    const bullet = `${source.line(item.line).slice(0, item.column + 1)} `;
                    const at = source.lineRange(line);
                    if (nested) {
                        context.report({
                            at,
                            message: 'This indented bullet is part of the answer above it. For an answer of its own, take the indentation out.',
                            unsafeFix: nested.children.map(({ line }) => replaceLine(line, source.line(line).replace(/^\s*\S+\s*/, bullet))),
                        });
                    }
                    else {
                        context.report({ at, ...diagnose(text, line, bullet) });
                    }
                    break;
                }
            }
        }
    },
};
