import { Source } from '../../lesson/source.js';
import { fileProblem } from '../problem.js';
import { ALL_KINDS } from '../rule.js';
import { described, LESSON } from '../support/example.js';
const ADVICE = 'Save it as UTF-8.';
// eslint-disable-next-line no-control-regex -- these bytes show that a file is in another encoding
const NOT_TEXT = /\0|\x1b\$[@B()]/;
export const fileEncoding = {
    name: 'file-encoding',
    summary: 'a file that is not UTF-8 or UTF-16',
    severity: 'error',
    required: true,
    fatal: true,
    kinds: ALL_KINDS,
    reason: 'UTF-8 and UTF-16 are read. A file in an older encoding, such as Windows-1252, does not say which encoding it uses, and a wrong guess would garble the lesson.',
    example: {
        wrong: described('A lesson that holds "café", saved as Windows-1252.', () => ({
            'lesson.md': Uint8Array.from(`${LESSON}\nA café has one.\n`, (letter) => letter.charCodeAt(0)),
        })),
        right: described('The same, saved as UTF-8.', () => ({
            'lesson.md': `${LESSON}\nA café has one.\n`,
        })),
    },
    check({ source }, context) {
        const start = source.text.search(NOT_TEXT);
        if (start < 0)
            return;
        const cause = source.text[start] === '\0'
            ? 'holds a NUL character (U+0000), so it is binary, or UTF-16 with no byte-order mark'
            : 'is saved as ISO-2022';
        context.report({ at: { start, end: start + 1 }, message: `This file ${cause}. ${ADVICE}` });
    },
};
export function undecodable({ refused, readable }) {
    const { lines } = new Source(readable);
    const message = `This file is ${refused}. ${ADVICE}`;
    return fileProblem(fileEncoding, message, lines.length, lines.at(-1).length + 1);
}
