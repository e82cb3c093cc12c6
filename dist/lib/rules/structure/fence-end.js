/** Where an open fence was most likely meant to close. */
import { insertLines, isBlank, replaceLine } from '../../lesson/source.js';
const SHORT_FENCE = /^(?:`+|~+)$/;
const QUOTES = /^(?:'{3}|´{3}|’{3})$/;
/** An image, a subheading, a quotation, a divider, or a label such as "Output:". */
const MARKDOWN = /^(?:!\[.*\]\(|#{3,6} |> (?:[A-Z]|\p{Extended_Pictographic})|---$|[A-Z][\w ]+:$)/u;
/** Three words or more that start as a sentence does, and do not end as code. */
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
            // A word or more after the marks is the author's text; less is a slipped key.
            const rest = text.slice(marks.length).trim();
            return replaceLine(line, marks, ...(/\w\w/.test(rest) && rest.includes(' ') ? ['', rest] : []));
        }
        if (text.endsWith(marks)) {
            return replaceLine(line, source.line(line).trimEnd().slice(0, -marks.length), marks);
        }
    }
    // A pair of them is a string in Python.
    return quotes.length === 1 ? replaceLine(quotes[0], marks) : undefined;
}
/** Closes the fence that opens on `opener`: at a mistyped fence, above prose, or above line `end`. */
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
