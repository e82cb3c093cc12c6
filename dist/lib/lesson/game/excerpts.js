/** The parts of a game that are shown as Markdown, each as a document of its own. */
import { Document } from '../document.js';
import { Source } from '../source.js';
import { CLOSER, OPENER } from './lines.js';
import { gameOf } from './read.js';
/** Indented any further, a text would be read as code. */
const LEAD = /^ {0,3}/;
const isMarker = (line, marker) => line.replace(LEAD, '').trimEnd() === marker;
/** A faulty round or marker gives no excerpt, because it is not known where its text ends. */
export function excerptsOf(lesson) {
    const { source, reader } = lesson;
    const excerpts = [];
    function add(kind, first, last) {
        // From the line end above, or a zero-width space at its start would go as a byte-order mark.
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
        if (!round.isSound)
            continue;
        const lastAnswer = 'answers' in round && round.answers.at(-1);
        if (lastAnswer)
            add('question', round.line, lastAnswer.endLine);
        if (!round.explanation?.text)
            continue;
        const { line, endLine } = round.explanation;
        // A glossary entry is the kind of document that is all prose.
        if (isMarker(source.line(line), OPENER) && isMarker(source.line(endLine), CLOSER))
            add('glossary', line + 1, endLine - 1);
    }
    return excerpts;
}
