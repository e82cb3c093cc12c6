import { GAP } from '../../lesson/grammar.js';
import { rawText } from '../../lesson/markdown/block.js';
import { deleteLines } from '../../lesson/source.js';
import { quote } from '../../text/words.js';
import { QUESTION_KINDS } from '../rule.js';
import { deleteBlock } from '../support/edits.js';
import { inPractice } from '../support/example.js';
import { LONE_GAP } from './places.js';
const ASKS_OR_LEADS_ON = /\?|:\s*$|^\W*(?:name|pick|choose|select|mark|true or false)\b/i;
/** Whether `rest`, the text that follows a gap in its block, asks a further question. */
function asksMore(rest, leaf) {
    if (leaf.type === 'code')
        return /\p{L}.?\?[ \t]*$/mu.test(rest);
    const sentenceEnd = rest.search(/[.!?]\s|\n/);
    return (/:[*_\s]*$/.test(rest) ||
        (sentenceEnd >= 0 && ASKS_OR_LEADS_ON.test(rest.slice(sentenceEnd + 1))));
}
/**
 * Whether the gap at `index`, which stands on a line of its own, is unnecessary because nothing new
 * is asked after the previous gap.
 */
function isSpare(source, { leaves, gaps }, index) {
    const [earlier, gap] = [gaps[index - 1], gaps[index]];
    const [earlierLine, line] = [source.lineAt(earlier), source.lineAt(gap)];
    const first = leaves.findIndex(({ endLine }) => endLine >= earlierLine);
    const last = leaves.findIndex(({ endLine }) => endLine >= line);
    const [holder, own] = [leaves[first], leaves[last]];
    // If the previous gap is on a line of its own too, the gaps are a list for the learner to fill
    // in.
    if (holder.type !== 'code' && LONE_GAP.test(source.line(earlierLine)))
        return false;
    if (own.type !== 'paragraph' || own.endLine !== line)
        return false;
    const rest = source.text.slice(earlier + GAP.length, Math.min(source.lineEnd(holder.endLine), source.offset(line)));
    // When both gaps are in one paragraph, the second is spare only if the text before it ends a sentence
    // and asks nothing new. Otherwise the author may want the learner to fill in both gaps.
    if (own === holder)
        return /[.!?]\s*$/.test(rest) && !asksMore(rest.trimEnd(), holder);
    if (own.line !== line || asksMore(rest, holder))
        return false;
    const between = leaves.slice(first + 1, last);
    if (between.some((leaf) => leaf.type !== 'code' && /[\p{L}\p{N}]/u.test(rawText(source, leaf))))
        return false;
    // In the sequence "code, gap, code, gap", each piece of code is a question of its own, so the
    // second gap is not spare.
    return between.length === 0 || !leaves.slice(0, first + 1).some(({ type }) => type === 'code');
}
/**
 * In each question, the rule examines only this many gaps that stand on a line of their own, because
 * each one needs a search through the question. Real questions have only a few.
 */
const MOST_TRIES = 20;
export const gapSpare = {
    name: 'gap-spare',
    summary: 'a gap that is probably not meant',
    severity: 'warning',
    kinds: QUESTION_KINDS,
    fixes: { unsafe: 'Deletes the lone gap. The author may have meant to ask something more there.' },
    reason: 'Every gap makes one more answer correct. A lone `???` is for a question that has no gap in its text, so under one that has, it marks a wrong answer correct. A second gap with a question of its own is fine. Where no answer is left for it, this is an error.',
    example: inPractice('The ??? item leaves first.\n\n???\n\n- oldest\n- newest', 'The ??? item leaves first.\n\n- oldest\n- newest'),
    check({ source, questions }, context) {
        for (const question of questions) {
            const { gaps, answers } = question;
            if (answers.length === 0)
                continue;
            for (let index = 1, tries = 0; index < gaps.length && tries < MOST_TRIES; index++) {
                const line = source.lineAt(gaps[index]);
                if (source.line(line).length > 80 || !LONE_GAP.test(source.line(line)))
                    continue;
                tries++;
                if (!isSpare(source, question, index))
                    continue;
                // A question with N gaps takes its first N answers as correct. So wherever the spare gap
                // stands, answer N is the one that became correct by accident.
                const added = answers[gaps.length - 1];
                const effect = added
                    ? `makes ${quote(added.shown)} correct too`
                    : 'has no answer left to fill it';
                const standsApart = source.previousFilled(line) < line - 1;
                context.report({
                    at: source.lineRange(line),
                    message: `The question already has its ${index === 1 ? 'gap' : 'gaps'}, and this one ${effect}. Delete this line, or write its own question above it.`,
                    severity: added ? 'warning' : 'error',
                    unsafeFix: [standsApart ? deleteBlock(source, line) : deleteLines(line)],
                });
                break;
            }
        }
    },
};
