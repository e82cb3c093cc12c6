/**
 * Turns the parts of a game that are displayed as Markdown into separate documents, so that the
 * Markdown rules can check them.
 */
import { Document } from '../document.js';
import { Source } from '../source.js';
import { CLOSER, OPENER } from './lines.js';
import { gameOf } from './read.js';
/** Up to three spaces of indentation are allowed, because Markdown reads four as a code block. */
const LEAD = /^ {0,3}/;
const isMarker = (line, marker) => line.replace(LEAD, '').trimEnd() === marker;
/**
 * Returns the questions and explanations of a lesson's game. A round or an explanation with a
 * syntax mistake is left out, because it is not known where its text ends.
 */
export function excerptsOf(lesson) {
    const { source, reader } = lesson;
    const excerpts = [];
    function add(kind, first, last) {
        // The excerpt starts at the previous line's newline. Otherwise `Source` would strip a leading
        // U+FEFF as a byte-order mark, and shift the offsets.
        const offset = source.lineEnd(first - 1);
        const text = source.text.slice(offset, source.lineEnd(last));
        excerpts.push({
            document: new Document(new Source(text), kind, reader),
            line: first - 1,
            offset,
        });
    }
    const rounds = gameOf(lesson)?.rounds ?? [];
    for (const round of rounds) {
        if (!round.isValid)
            continue;
        const lastAnswer = 'answers' in round && round.answers.at(-1);
        if (lastAnswer)
            add('question', round.line, lastAnswer.endLine);
        if (!round.explanation?.text)
            continue;
        const { line, endLine } = round.explanation;
        // The kind `glossary` is used because, like an explanation, a glossary entry is only prose.
        if (isMarker(source.line(line), OPENER) && isMarker(source.line(endLine), CLOSER))
            add('glossary', line + 1, endLine - 1);
    }
    return excerpts;
}
