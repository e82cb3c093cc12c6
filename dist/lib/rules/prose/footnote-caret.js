import { insertLines, isBlank, replaceLine, } from '../../lesson/source.js';
import { deleteBlock } from '../support/edits.js';
import { inContent } from '../support/example.js';
import { passagesOf } from './passages.js';
const REFERENCE = /\[\^([\w-]{1,40})\]/g;
const NOTE = /^ {0,3}\[\^([\w-]{1,40})\]:[ \t]*(.*)$/;
const LAST_WORD = /([\p{L}\d][\p{L}\d'’-]*)[^\p{L}\d]*$/u;
/**
 * A lesson with more references and notes than this gets no fix, because the fix would be huge. No
 * real lesson has so many.
 */
const MOST_MOVED = 50;
function notesIn(document) {
    const { source } = document;
    const notes = new Map();
    for (const { type, line, endLine } of document.checkedLeaves) {
        if (type !== 'paragraph' && type !== 'definition')
            continue;
        let note;
        for (let at = line; at <= endLine; at++) {
            const [, label, text = source.line(at).trim()] = NOTE.exec(source.line(at)) ?? [];
            if (label)
                notes.set(label, (note = { first: at, last: at, lines: [] }));
            note?.lines.push(text);
            if (note)
                note.last = at;
        }
    }
    return notes;
}
function referencesIn(document, notes) {
    const { source } = document;
    return passagesOf(document).flatMap((passage) => {
        const { text } = passage;
        return [...text.matchAll(REFERENCE)].flatMap(({ 0: typed, 1: label = '', index }) => {
            const at = passage.at(index, index + typed.length);
            const isNote = text[index + typed.length] === ':' &&
                source.lineRange(source.lineAt(at.start)).start === at.start;
            if (isNote || passage.prose[index] !== '[')
                return [];
            const before = text.slice(Math.max(0, index - 40), index);
            // Text like `[^0]` may be a regular expression. So a reference without a matching note counts
            // only if it is a number from 1 to 99 right after a word.
            const isNumber = /^[1-9]\d?$/.test(label) && !passage.isAnswer && /[\p{L}`*)][.,:;!?]?$/u.test(before);
            const word = LAST_WORD.exec(before.replace(/\[\^?[\w-]+\]/g, ''))?.[1];
            return notes.has(label) || isNumber ? { ...at, label, word } : [];
        });
    });
}
/**
 * Returns the edits that delete the notes. Adjacent notes are deleted as one block, so that the
 * blank line above them is deleted too.
 */
function deletions(source, notes) {
    const blocks = [];
    for (const { first, last } of notes.toSorted((a, b) => a.first - b.first)) {
        const above = blocks.at(-1);
        if (above?.last === first - 1)
            above.last = last;
        else
            blocks.push({ first, last });
    }
    return blocks.map(({ first, last }) => deleteBlock(source, first, last));
}
/**
 * Returns the edits that convert GitHub's footnotes: they renumber the references, and move the
 * notes to the Footnotes section, adding that section if it is missing.
 */
function conversion(document, references, notes) {
    const { source, footnotes } = document;
    const numbers = new Map();
    const taken = new Set(footnotes.map(({ number }) => Number(number)));
    const moved = [];
    const added = [];
    const noteLines = [...notes.values()].flatMap(({ lines }) => lines);
    if (references.length + notes.size > MOST_MOVED || noteLines.join().includes('[^'))
        return [];
    for (const { label, word } of references) {
        const note = notes.get(label);
        if (numbers.has(label))
            continue;
        if (!note) {
            if (!taken.has(Number(label)))
                return [];
            numbers.set(label, Number(label));
            continue;
        }
        const goesOn = /^(?: {4}|\t)/.test(source.line(source.nextFilled(note.last)));
        if (!word || goesOn || note.lines.join('') === '')
            return [];
        const number = Math.max(0, ...taken) + 1;
        taken.add(number);
        numbers.set(label, number);
        added.push('', `[${number}: ${word}]`, ...note.lines.filter((line) => !isBlank(line)));
        moved.push(note);
    }
    const edits = deletions(source, moved);
    for (const line of new Set(references.map(({ start }) => source.lineAt(start)))) {
        const renumbered = source
            .line(line)
            .replace(REFERENCE, (typed, label, column) => references.some(({ start }) => start === source.offset(line, column))
            ? `[${numbers.get(label)}]`
            : typed);
        edits.push(replaceLine(line, renumbered));
    }
    if (added.length === 0)
        return edits;
    const section = document.section('Footnotes');
    const last = section
        ? (section.blocks.at(-1) ?? section.heading).endLine
        : source.previousFilled(source.lines.length);
    const opening = section ? [] : ['', '---', '', '## Footnotes'];
    return [...edits, insertLines(last + 1, ...opening, ...added)];
}
export const footnoteCaret = {
    name: 'footnote-caret',
    summary: "a footnote in GitHub's [^1] style",
    severity: 'warning',
    fixes: {
        unsafe: 'Rewrites all such footnotes of the lesson, and names each by the word that it follows. A better name may be wanted.',
    },
    reason: "The app does not know GitHub's footnotes, and shows `[^1]` as typed.",
    example: inContent('A queue[^1].\n\n[^1]: First in, first out.', 'A queue[1].\n\n---\n\n## Footnotes\n\n[1: queue]\nFirst in, first out.'),
    onlyIf: ({ source }) => source.text.includes('[^'),
    check(document, context) {
        const { source } = document;
        const notes = notesIn(document);
        const references = referencesIn(document, notes);
        const message = 'This is a footnote on GitHub, but not in the app. Type [1] in the prose, and "[1: Name]" with its text under "## Footnotes".';
        references.forEach(({ start, end }, index) => {
            const unsafeFix = index === 0 ? conversion(document, references, notes) : [];
            context.report({ at: { start, end }, message, unsafeFix });
        });
        const used = new Set(references.map(({ label }) => label));
        for (const [label, { first }] of notes) {
            if (!used.has(label) && document.readingAt(first) !== 'footnotes')
                context.report({ at: source.lineRange(first), message });
        }
    },
};
