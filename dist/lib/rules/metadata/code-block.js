/** Rewrites code in YAML as a `|` block, which keeps every line as it is. */
import { Source } from '../../lesson/source.js';
import { indentOf } from '../front-matter/yaml-edits.js';
/**
 * Rewrites the key on `line` as a `|` block that holds `lines`. The edit replaces everything from
 * `line` to `last`.
 */
export function asCodeBlock(source, line, last, lines) {
    const [lead, indent = ''] = /^( *(?:- +)*)[^:]+:(?= |$)/.exec(source.line(line)) ?? [];
    if (!lead)
        return [];
    const code = lines.map((text) => text.trim() && ' '.repeat(indent.length + 2) + text.trimEnd());
    return [{ line, remove: last - line + 1, insert: [`${lead} |`, ...code] }];
}
/**
 * Splits a multi-line value into lines, and removes the indentation that all lines after the first
 * have in common.
 */
export function linesOfValue(typed) {
    const [first = '', ...rest] = typed.split('\n');
    const shared = rest.reduce((least, text) => (text.trim() ? Math.min(least, indentOf(text)) : least), Infinity);
    return [first, ...rest.map((text) => text.slice(shared))];
}
