import { GAP } from '../../lesson/grammar.js';
import { headingText, oneLine } from '../../lesson/markdown/block-text.js';
import { rawText } from '../../lesson/markdown/block.js';
import { quote } from '../../text/words.js';
import { QUESTION_KINDS } from '../rule.js';
import { afterContent } from '../support/example.js';
import { firstLine } from '../support/markdown.js';
const ENDS_SENTENCE = /[?!.:][*_"')]*$/;
/** Matches a headline that ends in a comma or a word like "the", and so must be unfinished. */
const ENDS_OPEN = /(?:,| (?:the|an?|and|or|your|its|their|between))$/;
const STARTS_QUESTION = /^(?:what|which|who|why|how|when|where|can|do|does|is|are) /i;
const ONLY_CODE = /^(?:`[^`]+`|<\w+>)$/;
/**
 * At most this many paragraphs are searched for the rest of a headline. Some tools start a new
 * paragraph at each piece of inline code in a headline, but that rarely makes more paragraphs than
 * this.
 */
const MOST_PIECES = 8;
/**
 * Returns the paragraphs below a headline, up to the first one that ends a sentence. Returns
 * undefined if a gap or another kind of block comes first.
 */
function restOf(source, below) {
    const pieces = [];
    for (const block of below.slice(0, MOST_PIECES)) {
        if (block.type !== 'paragraph' && block.type !== 'html')
            return undefined;
        const piece = oneLine(rawText(source, block));
        if (piece.includes(GAP))
            return undefined;
        pieces.push(piece);
        if (ENDS_SENTENCE.test(piece))
            return pieces;
    }
    return undefined;
}
/**
 * Whether `pieces` continue the headline's sentence. Starting with code or a small letter is not
 * proof enough, since a separate question may start like that too.
 */
function continues(title, pieces) {
    if (ENDS_OPEN.test(title))
        return true;
    const words = pieces.find((piece) => !ONLY_CODE.test(piece));
    if (!/^[\p{Ll},?!.]/u.test(words))
        return false;
    return STARTS_QUESTION.test(title) || (pieces.length > 1 && title.split(' ').length > 3);
}
export const headlineSplit = {
    name: 'headline-split',
    summary: "a question's headline on two lines",
    severity: 'warning',
    kinds: QUESTION_KINDS,
    fixes: { unsafe: 'Joins the lines. What is below the headline may be meant as the question.' },
    reason: "A question's headline is one line. Where its sentence goes on below, the app shows half of it as the headline, and the rest as part of the question.",
    example: afterContent('---\n\n## Quiz\n\n### Do you know the\n`shift` method?\n\nWhich item does it take?\n\n- the oldest\n- the newest', '---\n\n## Quiz\n\n### Do you know the `shift` method?\n\nWhich item does it take?\n\n- the oldest\n- the newest'),
    check({ source, questions }, context) {
        for (const { headline, blocks } of questions) {
            if (!headline)
                continue;
            const title = headingText(source, headline);
            const below = blocks.slice(blocks.indexOf(headline) + 1);
            const pieces = !ENDS_SENTENCE.test(title) && restOf(source, below);
            if (!pieces || !continues(title, pieces))
                continue;
            const rest = pieces
                .map((piece) => (/^[,?!.](?!\w)/.test(piece) ? piece : ` ${piece}`))
                .join('');
            const { line } = headline;
            const remove = below[pieces.length - 1].endLine - line + 1;
            context.report({
                at: firstLine(source, headline),
                message: `This headline stops in mid-sentence, because a headline is one line. Move ${quote(rest.trim())} up to its end.`,
                unsafeFix: [{ line, remove, insert: [`### ${title}${rest}`] }],
            });
        }
    },
};
