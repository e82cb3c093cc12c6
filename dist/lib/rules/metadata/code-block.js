/** Rewrites code in YAML as a `|` block, which keeps every line as it is. */
import { Source } from '../../lesson/source.js';
import { indentOf } from '../front-matter/yaml-edits.js';
/** Puts `lines` under the key on `line`, in place of all up to line `last`. */
export function asCodeBlock(source, line, last, lines) {
    const [lead, indent = ''] = /^( *(?:- +)*)[^:]+:(?= |$)/.exec(source.line(line)) ?? [];
    if (!lead)
        return [];
    const code = lines.map((text) => text.trim() && ' '.repeat(indent.length + 2) + text.trimEnd());
    return [{ line, remove: last - line + 1, insert: [`${lead} |`, ...code] }];
}
/** The lines of a value that goes on below its key, less the indentation that those below share. */
export function linesOfValue(typed) {
    const [first = '', ...rest] = typed.split('\n');
    const shared = rest.reduce((least, text) => (text.trim() ? Math.min(least, indentOf(text)) : least), Infinity);
    return [first, ...rest.map((text) => text.slice(shared))];
}
