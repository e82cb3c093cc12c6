/** Guesses where an unclosed code fence was meant to close. */
import { insertLines, isBlank, replaceLine } from '../../lesson/source.js';
const SHORT_FENCE = /^(?:`+|~+)$/;
const QUOTES = /^(?:'{3}|´{3}|’{3})$/;
/**
 * Matches a line that is Markdown and not code: an image, a subheading, a quotation, a divider, or
 * a label such as "Output:".
 */
const MARKDOWN = /^(?:!\[.*\]\(|#{3,6} |> (?:[A-Z]|\p{Extended_Pictographic})|---$|[A-Z][\w ]+:$)/u;
/** Matches a line of three or more words that starts like a sentence and does not end like code. */
const SENTENCE = /^(?:[-*] )?[*_]{0,2}[A-Z][a-z']*[*_,]{0,2}(?: [^\s={};]+){2,}(?<![,([\\])$/;
const LONGEST_SENTENCE = 1000;
function isProse(line) {
    if (line.length > LONGEST_SENTENCE)
        return false;
    const text = line.trimEnd();
    return MARKDOWN.test(text) || SENTENCE.test(text.replace(/`[^`]+`/g, 'Code'));
}
function atMistypedFence(source, first, end, marks) {
    const quotes = [];
    for (let line = first; line <= end; line++) {
        const text = source.line(line).trim();
        if (line < end && SHORT_FENCE.test(text))
            return replaceLine(line, marks);
        if (line < end && QUOTES.test(text))
            quotes.push(line);
        if (text === marks)
            continue;
        if (text.startsWith(marks) && isBlank(source.line(line + 1))) {
            // If several words follow the closing fence, they are the author's text, so the fix moves them to
            // a line of their own. The fix treats anything shorter as a typo, and drops it.
            const rest = text.slice(marks.length).trim();
            return replaceLine(line, marks, ...(/\w\w/.test(rest) && rest.includes(' ') ? ['', rest] : []));
        }
        if (text.endsWith(marks)) {
            return replaceLine(line, source.line(line).trimEnd().slice(0, -marks.length), marks);
        }
    }
    // A single line of `'''` is a mistyped fence, but two such lines are a Python string.
    return quotes.length === 1 ? replaceLine(quotes[0], marks) : undefined;
}
/**
 * Returns the edit that closes the fence which opens on line `opener`. The edit corrects a mistyped
 * closing fence if there is one. Otherwise it adds a closing fence above the first line that looks like
 * prose, or above line `end` if no line does.
 */
export function closeFence(source, opener, marks, end) {
    const mistyped = atMistypedFence(source, opener + 1, end, marks);
    if (mistyped)
        return mistyped;
    let next = source.nextFilled(opener) + 1;
    while (next < end && !(isBlank(source.line(next - 1)) && isProse(source.line(next))))
        next++;
    const line = Math.max(opener, source.previousFilled(Math.min(next, end))) + 1;
    return insertLines(line, marks);
}
