import { MARKDOWN_KINDS } from '../rule.js';
import { inContent } from '../support/example.js';
import { leavesOfType } from '../support/markdown.js';
const LONGEST = 44;
export const codeLineLength = {
    name: 'code-line-length',
    summary: 'a line of code too long for a phone',
    severity: 'warning',
    optIn: true,
    kinds: MARKDOWN_KINDS,
    reason: `A phone shows ${LONGEST} characters of a line of code. Enki's house style keeps each line to that, so that learners need not scroll sideways.`,
    example: inContent('```js\nconst oldest = queueOfWaitingCustomers.shift();\n```', '```js\nconst oldest =\n  queueOfWaitingCustomers.shift();\n```'),
    check(document, context) {
        const { source } = document;
        for (const leaf of leavesOfType(document, 'code')) {
            for (let line = leaf.line + (leaf.fence ? 1 : 0); line <= leaf.endLine; line++) {
                const text = source.line(line);
                if (text.length <= LONGEST)
                    continue;
                // Learners do not see the indentation and `>` characters that put a code block inside a list or
                // a block quote, so those do not count towards the line's length.
                const lead = line === leaf.line ? leaf.column : text.search(/[^\s>]|$/);
                const from = Math.min(lead, leaf.column);
                const characters = [...text.slice(from).trimEnd()];
                if (characters.length <= LONGEST)
                    continue;
                const fitting = characters.slice(0, LONGEST).join('');
                context.report({
                    at: { start: source.offset(line, from + fitting.length), end: source.lineEnd(line) },
                    message: `This line of code has ${characters.length} characters, and a phone shows ${LONGEST}. Break it, or shorten it.`,
                });
            }
        }
    },
};
