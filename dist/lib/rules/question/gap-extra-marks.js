import { GAP } from '../../lesson/grammar.js';
import { QUESTION_KINDS } from '../rule.js';
import { rewrite } from '../support/rewrite.js';
import { inPractice } from '../support/example.js';
import { count } from '../../text/words.js';
export const gapExtraMarks = {
    name: 'gap-extra-marks',
    summary: 'a gap with too many question marks',
    severity: 'warning',
    kinds: QUESTION_KINDS,
    fixes: {
        unsafe: 'Deletes the extra marks, or puts a space before a question mark that ends a sentence. Two gaps may be meant.',
    },
    reason: 'Every three question marks are a gap, and learners see the ones left over.',
    example: inPractice('The ???? item leaves first.\n\n- oldest\n- newest', 'The ??? item leaves first.\n\n- oldest\n- newest'),
    check({ source, questions }, context) {
        for (const { marks } of questions) {
            for (const { offset, length, leaf } of marks) {
                const extra = length % GAP.length;
                if (length < GAP.length || extra === 0)
                    continue;
                const at = { start: offset, end: offset + length };
                const endsSentence = leaf.type !== 'code' &&
                    extra === 1 &&
                    offset > source.offset(source.lineAt(offset)) &&
                    /^(?:\s*$|\s+\p{Lu}|\s*\n)/u.test(source.text.slice(at.end, at.end + 3));
                context.report({
                    at,
                    unsafeFix: rewrite(source, at, '?'.repeat(length - extra) + (endsSentence ? ' ?' : '')),
                    message: `These ${length} marks are ${count(Math.floor(length / GAP.length), 'gap')} and ${count(extra, 'question mark')}. Type ??? for a gap, and put a space before a question mark that is meant.`,
                });
            }
        }
    },
};
