import { isAskedAs, settingsKeyOf } from '../../lesson/asking.js';
import { GAP } from '../../lesson/grammar.js';
import { hasInlineContent, rawText } from '../../lesson/markdown/block.js';
import { quote } from '../../text/words.js';
import { filledGapsOf, withOwnQuotes } from '../code/filled-gaps.js';
import { withOtherQuotes, withOtherSpacing } from '../code/other-spelling.js';
import { untaughtWord } from '../code/untaught-word.js';
import { withPractice } from './question-settings.js';
function wordingOf({ source }, prompt) {
    const prose = prompt
        .filter(hasInlineContent)
        .map((block) => rawText(source, block))
        .join(' ');
    return {
        asksForOutput: /\b(?:output|prints?|printed|logs?|logged|results?|returns?|evaluates?)\b/i.test(prose),
        namesQuotes: /\b(?:single|double)\W{1,3}quot/i.test(prose),
    };
}
/**
 * Returns why a learner who knows the answer may still be marked wrong, and how to prevent that.
 * Returns undefined if the gap is fair.
 */
function unfairness(document, gap, wording) {
    // A gap that asks for a program's output is fair: the output has one spelling, and the learner
    // can work it out.
    if ((gap.before + gap.after).trim() === '' && wording.asksForOutput)
        return undefined;
    const word = untaughtWord(document, gap);
    if (word)
        return `Nothing in the lesson says ${quote(word)}, so a learner cannot know what to type. Give the text in the question`;
    const requoted = !wording.namesQuotes && withOtherQuotes(gap);
    if (requoted)
        return `A learner who types ${withOwnQuotes(requoted)} is marked wrong. Move the quotes out of the answer and into the code`;
    const respaced = withOtherSpacing(gap);
    if (respaced)
        return `A learner who types ${quote(respaced)} is marked wrong. Make the gap smaller, so that it holds one name or sign`;
    return undefined;
}
const isTyped = ({ asking }) => isAskedAs(asking, 'type-in-the-gap');
export const typedGap = {
    name: 'typed-gap',
    summary: 'a gap that is unfair to type',
    severity: 'warning',
    reason: 'With `type-in-the-gap`, the app puts an input field only in a fenced code block, and a learner must type the answer exactly, without seeing the options. That is unfair where other quotes or other spacing give the same code, or where the answer is a string, a file or a new name that the lesson never shows. Output, numbers, keywords and the names of a library are left alone.',
    example: withPractice('practiceQuestion:\n  formats:\n    - type-in-the-gap', 'practiceQuestion:\n  formats:\n    - fill-in-the-gap'),
    check(document, context) {
        for (const { name, marks, answers, prompt } of document.questions.filter(isTyped)) {
            const otherwise = `or list only fill-in-the-gap under "${settingsKeyOf(name)}".`;
            const outside = marks.find(({ length, leaf }) => length >= GAP.length && !leaf.fence);
            if (outside) {
                context.report({
                    at: { start: outside.offset, end: outside.offset + outside.length },
                    message: `A typed gap gets no input field outside a fenced code block. Move it into one, ${otherwise}`,
                });
                continue;
            }
            const own = new Set(answers);
            const wording = wordingOf(document, prompt);
            for (const gap of filledGapsOf(document)) {
                const reason = own.has(gap.answer) && unfairness(document, gap, wording);
                if (reason)
                    context.report({ at: gap.answer.range, message: `${reason}, ${otherwise}` });
            }
        }
    },
};
