/** Edits for the slips that `findCause` knows. Each is a guess until the YAML reads with it. */
import { applyEdits, isBlank, replaceLine } from '../../lesson/source.js';
import { readYaml } from '../../lesson/yaml/read.js';
import { singleQuoted } from '../metadata/yaml-values.js';
import { ODD_DASHES, ODD_SPACES } from '../support/look-alikes.js';
export const indentOf = (line) => Math.max(0, line.search(/[^ ]/));
/** Whether the quotes at the start of a value are the author's own, as in: "Because" is no reason. */
export function startsWithQuotation(value) {
    const mark = /^(['"])[^[\s'"](?:[^'"]*[^\s'"])?\1[\s,.:;!?]/.exec(value)?.[1];
    const withoutApostrophes = value.replace(/(?<=\w)'(?=\w)/g, '');
    return mark !== undefined && withoutApostrophes.split(mark).length % 2 === 1;
}
/** Puts the value that starts at `column` in quotes, or gives it sound ones. */
export function quoteValue(source, line, column) {
    const text = source.line(line);
    let value = text.slice(column).trimEnd();
    const mark = startsWithQuotation(value) ? undefined : /^['"]/.exec(value)?.[0];
    if (mark) {
        const closer = /['"\u2019\u201d]$/.test(value.slice(1)) ? -1 : undefined;
        const inner = value.slice(1, closer);
        // With two quotes in all, the second was the closing one, and stands too early.
        const isEarly = closer === undefined && inner.split(mark).length === 2 && !/\w['"]\w/.test(inner);
        value = isEarly ? inner.replace(mark, '') : inner;
        value = mark === "'" ? value.replaceAll("''", "'") : value.replaceAll('\\"', '"');
    }
    else if (/^\[.*[)}]['"]$/.test(value)) {
        value = value.slice(0, -1);
    }
    return [replaceLine(line, text.slice(0, column) + singleQuoted(value))];
}
export const indentTo = (source, line, indent) => replaceLine(line, ' '.repeat(indent) + source.line(line).trimStart());
/** Every tab that indents a line above `end`, since one alone would not line up with the rest. */
export function withoutTabs(source, first, end) {
    const edits = [];
    for (let line = first; line < end; line++) {
        const text = source.line(line);
        const spaced = text.replace(/^[ \t]+/, (lead) => lead.replaceAll('\t', '  '));
        if (spaced !== text && !isBlank(text))
            edits.push(replaceLine(line, spaced));
    }
    return edits;
}
export const withPlainLead = (text) => text
    .replace(new RegExp(`^( *)[${ODD_DASHES}\\u2022]`), '$1-')
    .replace(/^( *[\w-]+)\uff1a ?/, '$1: ')
    .replace(new RegExp(`^( *(?:-|[\\w-]+:))[${ODD_SPACES}]`), '$1 ');
/** Ways to indent a line like one of the lines above it, the nearest of those first. */
export function otherIndents(source, line, first) {
    const isItem = (at) => /^ *- /.test(source.line(at));
    const indents = new Set();
    for (let above = source.previousFilled(line); above >= first; above = source.previousFilled(above)) {
        const indent = indentOf(source.line(above));
        if (isItem(above) === isItem(line))
            indents.add(indent);
        if (indent === 0 && !isItem(above))
            break;
    }
    indents.delete(indentOf(source.line(line)));
    return [...indents].slice(0, 3).map((indent) => [indentTo(source, line, indent)]);
}
/** YAML longer than any that a person wrote is not parsed again for each guess. */
const MOST_LINES = 1000;
/** Whether the YAML from `first` to `end` reads with the edits, at least past all that they touch. */
export function readsWith(source, first, end, edits) {
    if (edits.length === 0 || end - first > MOST_LINES)
        return false;
    const moved = edits.map((edit) => ({ ...edit, line: edit.line - first }));
    const lines = applyEdits(source.lines.slice(first, end), moved, ({ insert }) => insert);
    const text = `${lines.join('\n')}\n`;
    const { fault } = readYaml(text);
    if (!fault)
        return true;
    if (fault.reason === 'duplicated mapping key')
        return true;
    const last = edits.at(-1);
    const stopped = first + text.slice(0, fault.offset).split('\n').length - 1;
    return fault.kind === 'syntax' && stopped > source.nextFilled(last.line + last.insert.length - 1);
}
