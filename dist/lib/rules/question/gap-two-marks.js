import { GAP } from '../../lesson/grammar.js';
import { QUESTION_KINDS } from '../rule.js';
import { inPractice } from '../support/example.js';
import { rewrite } from '../support/rewrite.js';
import { lostGapSeverity } from './hidden-gaps.js';
const WITHOUT_OPERATOR = /^(?:sql|py|python|html|css|r|lua|java|kotlin|c|cpp|c\+\+|go|git|bash|sh|shell)$/i;
const KEYWORD = /\b(?:return|const|let|var|new|class|function|case|else|await|async|import|export|public|private|static)$/;
const FILE_COMMAND = /(?:^|[\s$])(?:ls|rm|cp|mv|find|echo|cat|grep)\s/;
/**
 * Whether the `??` touches other text, and so is part of a word, a glob, a regular expression or
 * `??=`.
 */
const isAttached = (before, after) => /(?:[\p{L}\p{N}_*/\\)\]]|\*\.)$/u.test(before) ||
    /^(?:[\p{L}\p{N}_*/=]|\.[a-z\d*]{1,4}(?:$|[\s"']))/u.test(after);
function isOperator(before, after, language) {
    if (language === undefined) {
        const betweenNames = /(?:^|\W)[a-z] $/i.test(before) && /^ [a-z](?:\W|$)/i.test(after);
        return (betweenNames ||
            /\b(?:null|undefined|nil|operator) $/.test(before) ||
            /^ operator\b/.test(after));
    }
    if (WITHOUT_OPERATOR.test(language) || KEYWORD.test(before.trimEnd()))
        return false;
    return /[\w)\]'"`?] +$/.test(before) && /^(?: +[\w(['"`{$!@?-]|\s*$)/.test(after);
}
function standsAlone(source, { offset, leaf }) {
    const line = source.lineAt(offset);
    const before = source.text.slice(Math.max(source.offset(line), offset - 80), offset);
    const after = source.text.slice(offset + 2, Math.min(source.lineEnd(line), offset + 80));
    const language = leaf.type === 'code' ? (leaf.fence?.language ?? '') : undefined;
    if (language !== undefined && FILE_COMMAND.test(before))
        return false;
    return !isAttached(before, after) && !isOperator(before, after, language);
}
export const gapTwoMarks = {
    name: 'gap-two-marks',
    summary: 'a gap with only two question marks',
    severity: 'warning',
    kinds: QUESTION_KINDS,
    fixes: {
        unsafe: 'Adds the third mark. That makes one more answer correct, and `??` may be meant.',
    },
    reason: 'A `??` that stands alone is most likely a gap with a mark missing, and shifts the answers. The operator in `a ?? b` and globs are left alone. Where the question has no gap at all, this is an error.',
    example: inPractice('Add with ???, take with ??.\n\n- push\n- shift', 'Add with ???, take with ???.\n\n- push\n- shift'),
    check({ source, questions }, context) {
        for (const question of questions) {
            const answersStart = question.answers[0] ? source.offset(question.answers[0].line) : Infinity;
            for (const marks of question.marks) {
                if (marks.length !== 2 || marks.offset >= answersStart || !standsAlone(source, marks))
                    continue;
                const at = { start: marks.offset, end: marks.offset + 2 };
                context.report({
                    at,
                    unsafeFix: rewrite(source, at, GAP),
                    repair: [],
                    message: 'This ?? looks like a gap, but a gap has three question marks. Type ???.',
                    severity: lostGapSeverity(question),
                });
            }
        }
    },
};
