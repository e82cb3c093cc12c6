/**
 * The edits that fix the YAML mistakes which `findCause` knows. Each is a guess, and is offered
 * only if the YAML then parses.
 */
import { applyEdits, isBlank, replaceLine } from '../../lesson/source.js';
import { readYaml } from '../../lesson/yaml/read.js';
import { singleQuoted } from '../metadata/yaml-values.js';
import { ODD_DASHES, ODD_SPACES } from '../support/look-alikes.js';
export const indentOf = (line) => Math.max(0, line.search(/[^ ]/));
/** Whether a value starts with quotes that are part of its text, as in `"Hello" is a greeting`. */
export function startsWithQuotation(value) {
    const mark = /^(['"])[^[\s'"](?:[^'"]*[^\s'"])?\1[\s,.:;!?]/.exec(value)?.[1];
    const withoutApostrophes = value.replace(/(?<=\w)'(?=\w)/g, '');
    return mark !== undefined && withoutApostrophes.split(mark).length % 2 === 1;
}
/**
 * Puts the value that starts at `column` in single quotes, in place of any broken quotes that it
 * has.
 */
export function quoteValue(source, line, column) {
    const text = source.line(line);
    let value = text.slice(column).trimEnd();
    const mark = startsWithQuotation(value) ? undefined : /^['"]/.exec(value)?.[0];
    if (mark) {
        const closer = /['"\u2019\u201d]$/.test(value.slice(1)) ? -1 : undefined;
        const inner = value.slice(1, closer);
        // If the value has just one more quote, as in `'[Queues](url)'{article}`, that is the closing
        // quote typed too early, so it is removed from the text.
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
/**
 * Replaces the indenting tabs with spaces on all lines from `first` to `end`. If only one line were
 * fixed, it would not line up with the rest.
 */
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
/**
 * Returns up to three alternative fixes, each of which indents the line like one of the lines above
 * it. The nearest line comes first.
 */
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
/** YAML with more lines than this gets no fix, because it would be parsed again for each guess. */
const MOST_LINES = 1000;
/**
 * Whether the YAML from line `first` to `end` parses with the edits applied. A repeated key, or a
 * syntax error further down, is a separate mistake and does not count.
 */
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
