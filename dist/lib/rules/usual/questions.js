import { GAP } from '../../lesson/grammar.js';
import { headingText } from '../../lesson/markdown/block-text.js';
import { perDocument } from '../support/markdown.js';
/** A bullet, and then a word, code, a quote or a sign that Markdown makes nothing of. */
const ANSWER = /^[-*+] +(?:[\w"'(./$@=%{:]|`[^`])/;
/** A line that has no look of a bullet. */
const TEXT = /^(?:[\w"'(`?#|]|\*\*)/;
function isUsualAnswer(source, { line, endLine, children }) {
    return line === endLine && children[0]?.type === 'paragraph' && ANSWER.test(source.line(line));
}
/** Whether each run of question marks in the text is one gap that counts. A `??` is a run too many. */
function hasOnlyGaps(text, gaps) {
    let runs = 0;
    for (let at = text.indexOf('??'); at >= 0; at = text.indexOf('??', at + GAP.length), runs++) {
        if (text[at + GAP.length] === '?')
            return false;
    }
    return runs === gaps;
}
function isUsualQuestion(source, question) {
    const { name, blocks, headline, gaps, asked, answers } = question;
    const last = blocks.length - 1;
    if (last < 1 || asked.length > 0 || answers.length < Math.max(1, gaps.length))
        return false;
    if (name === 'Quiz' ? !headline || headingText(source, headline) === '' : gaps.length === 0)
        return false;
    for (let index = 0; index < last; index++) {
        const block = blocks[index];
        const { type } = block;
        if (type !== 'paragraph' && type !== 'code' && type !== 'heading' && type !== 'table')
            return false;
    }
    for (let index = 0; index < answers.length; index++) {
        if (!isUsualAnswer(source, answers[index]))
            return false;
    }
    const above = source.line(blocks[last - 1].endLine);
    return (TEXT.test(above) &&
        hasOnlyGaps(source.slice(blocks[0].line, blocks[last].endLine), gaps.length));
}
/** Usual is: text and code with sound gaps, and then one list with a line for each answer. */
export const hasUnusualQuestion = perDocument(({ source, questions }) => {
    for (let index = 0; index < questions.length; index++) {
        if (!isUsualQuestion(source, questions[index]))
            return true;
    }
    return false;
});
