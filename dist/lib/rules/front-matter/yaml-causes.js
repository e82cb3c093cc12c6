/**
 * A YAML parser reports the line where it gave up, which is often below the real mistake. This file
 * finds the mistake itself.
 */
import { startsWithYamlKey } from '../../lesson/front-matter.js';
import { isBlank, replaceLine } from '../../lesson/source.js';
import { asCodeBlock, linesOfValue } from '../metadata/code-block.js';
import { isCodeKey } from '../metadata/fields.js';
import { nameLookAlike } from '../support/look-alikes.js';
import { indentOf, indentTo, quoteValue, startsWithQuotation, withoutTabs, withPlainLead, } from './yaml-edits.js';
/**
 * Captures the three things that may stand before a value on its line: indentation, list dashes and
 * a key.
 */
const LEAD = /^([ \t]*)((?:- +)*)((?:[\w.-]+|'[^']*'|"[^"]*") *:(?: +|$))?/;
const QUOTED = /^(?:'(?:[^']|'')*'(?!')|"(?:[^"\\]|\\[^])*")/;
/**
 * Returns the first line after the value that starts on `line`. The value continues for as long as
 * lines are indented further than `indent`.
 */
export function valueEnd(source, line, indent, end) {
    let next = source.nextFilled(line);
    while (next < end && indentOf(source.line(next)) > indent)
        next = source.nextFilled(next);
    return Math.min(next, end);
}
/**
 * Whether the line has a key with the same indentation above or below it, not counting lines that
 * are indented further.
 */
function standsAmongKeys(source, line, end) {
    const indent = indentOf(source.line(line));
    let above = source.previousFilled(line);
    while (above >= 0 && indentOf(source.line(above)) > indent)
        above = source.previousFilled(above);
    const below = valueEnd(source, line, indent, end);
    return [above, below].some((near) => near < end &&
        indentOf(source.line(near)) === indent &&
        startsWithYamlKey(source.line(near).trimStart()));
}
/**
 * Returns the first mistake between the lines `first` and `last`. `end` is the first line after the
 * YAML.
 */
export function findCause(source, first, last, end) {
    let isFirst = true;
    for (let line = first; line <= last && line < end; line++) {
        const text = source.line(line);
        if (isBlank(text) || /^\s*#/.test(text))
            continue;
        const [lead, spaces = '', dashes = '', key = ''] = LEAD.exec(text);
        const value = text.slice(lead.length);
        const here = (message, fixed) => ({
            line,
            column: lead.length,
            message,
            edits: fixed === undefined ? undefined : [replaceLine(line, fixed)],
        });
        const below = source.nextFilled(line);
        if (spaces.includes('\t')) {
            const message = 'YAML cannot be indented with a tab. Use spaces.';
            return { line, column: 0, message, edits: withoutTabs(source, line, end) };
        }
        if (isFirst &&
            spaces &&
            key &&
            !dashes &&
            source.lines.slice(line, end).some(startsWithYamlKey)) {
            const message = 'The first key is indented, unlike the rest. Delete the spaces before it.';
            return { line, column: spaces.length, message, edits: [indentTo(source, line, 0)] };
        }
        isFirst = false;
        const lookAlike = key ? undefined : nameLookAlike(/^[\w-]*:?./.exec(value)?.[0] ?? '');
        if (lookAlike) {
            return here(`This line holds ${lookAlike}, which YAML does not know. Type the plain character.`, withPlainLead(text));
        }
        if (!lead.trim()) {
            if (/^\* /.test(value))
                return here('In YAML, a list item starts with a dash.', text.replace('*', '-'));
            if (/^-\S/.test(value))
                return here('A list item needs a space after its dash.', text.replace('-', '- '));
            if (/^[\w-]+:[^\s/]/.test(value))
                return here('A key needs a space after its colon.', text.replace(':', ': '));
            if (!spaces &&
                /^\w[\w-]*[;.]?\s*$/.test(value) &&
                below < end &&
                /^(?: +\S|- )/.test(source.line(below))) {
                return here('This key has no colon. Add one after it.', text.replace(/[;.]?\s*$/, ':'));
            }
            const words = /^([\w-]+)(?:(?: ?[;=] ?| )(\S.*?)|[;.]?)\s*$/.exec(value);
            if (spaces && words && standsAmongKeys(source, line, end)) {
                return here('This key has no colon. Add one after it.', `${spaces}${words[1]}:${words[2] ? ` ${words[2]}` : ''}`);
            }
            if (!spaces && !/^[[\]{}?&*!'"-]/.test(value)) {
                const pair = /^(\w[\w-]*)(?: ?[;=] ?| )(\S+)\s*$/.exec(value);
                return here('This line is not of the form "key: value". Add the colon, or indent the line if it continues the one above.', pair ? `${pair[1]}: ${pair[2]}` : undefined);
            }
        }
        // A value that starts with `&`, `*` or `!` is taken for a valid anchor, alias or tag, unless
        // the parser gave up on this very line.
        if (value === '' || value[0] === '#' || (/^[&*!]/.test(value) && line < last))
            continue;
        const stop = valueEnd(source, line, spaces.length + (key ? dashes.length : 0), end);
        const cause = valueCause(source, line, lead.length, stop, end);
        if (cause)
            return cause;
        line = stop - 1;
    }
    return undefined;
}
function valueCause(source, line, column, stop, end) {
    const value = source.line(line).slice(column);
    const here = (message, edits = quoteValue(source, line, column)) => ({
        line,
        column,
        message,
        edits,
    });
    if (/^['"]/.test(value))
        return runOnCause(source, line, column, stop, end) ?? quoteCause(source, line, column, stop);
    if (/^[|>][-+\d]*\s*$/.test(value))
        return blockTextCause(source, line, stop, end);
    if (/^\[.*\]\s*\(/.test(value))
        return here("To YAML, [ starts a list. Put the whole link in 'single quotes'.");
    if (/^[[{]/.test(value)) {
        const closer = value[0] === '[' ? ']' : '}';
        const isTextAfter = /^(?:\[[^[\]]*\]|\{[^{}]*\}) *[^\s#,\]}]|^\{\{/.test(value);
        if (isTextAfter)
            return here(`To YAML, ${value[0]} starts ${closer === ']' ? 'a list' : 'an object'}. Put the whole text in 'single quotes'.`);
        const closes = source.slice(line, Math.min(stop, end - 1)).includes(closer);
        return closes
            ? undefined
            : here(`The ${value[0]} that opens here does not close. Add ${closer}.`, [
                replaceLine(line, source.line(line).trimEnd() + closer),
            ]);
    }
    if (/^[`@%,\]}|>]/.test(value) ||
        (/^[*!].* |^[*!]\S*$/.test(value) && !source.text.includes(`&${value.slice(1)}`)))
        return here(`A value cannot start with ${value[0]}. Put it in 'single quotes'.`);
    if (/:(?:\s|$)/.test(value.split(' #')[0])) {
        return here("To YAML, the colon in this value starts another key. Put the value in 'single quotes'.");
    }
    for (let below = line + 1; below < stop; below++) {
        const text = source.line(below);
        if (!startsWithYamlKey(text.trim()))
            continue;
        const message = 'This key is indented under a value. Line it up with the key above it.';
        const keyColumn = /^ *(?:- +)*/.exec(source.line(line))[0].length;
        return {
            line: below,
            column: indentOf(text),
            message,
            edits: [indentTo(source, below, keyColumn)],
        };
    }
    return undefined;
}
/**
 * Finds a quoted value that continues on a later line with too little indentation. YAML requires that
 * line to be indented further than the value's key.
 */
function runOnCause(source, line, column, stop, end) {
    const start = source.offset(line, column);
    const quoted = QUOTED.exec(source.text.slice(start, source.lineEnd(end - 1)))?.[0];
    const last = source.lineAt(start + (quoted?.length ?? 0));
    if (!quoted ||
        last < stop ||
        source.text.slice(start + quoted.length, source.lineEnd(last)).trim())
        return undefined;
    const [, , dashes = '', key = ''] = LEAD.exec(source.line(line));
    const isCode = isCodeKey(key.replace(/ *: *$/, ''));
    const stray = source.line(stop);
    // If the line that seems to continue the value is a key or a list item, the more likely mistake is a
    // missing closing quote.
    if (stray.trimStart().startsWith('- ') ||
        (/^\s*[\w-]+:(?: |$)/.test(stray) && !(isCode && /^\s*(?:else|try|finally):/.test(stray))))
        return undefined;
    const indent = indentOf(source.line(line)) + dashes.length + 2;
    const code = quoted.slice(1, -1).replaceAll("''", "'");
    const indented = Array.from({ length: last - stop + 1 }, (_, index) => indentTo(source, stop + index, indent));
    return {
        line: stop,
        column: indentOf(stray),
        message: `The quoted text above goes on here, so this line must be indented further than its ${key ? 'key' : 'dash'}.${isCode ? ' To keep the lines of code apart, put them below a | with no quotes.' : ''}`,
        edits: isCode && !(quoted[0] === '"' && code.includes('\\'))
            ? asCodeBlock(source, line, last, linesOfValue(code))
            : indented,
    };
}
function quoteCause(source, line, column, stop) {
    const start = source.offset(line, column);
    const text = source.text.slice(start, source.lineEnd(stop - 1));
    const mark = text[0];
    const quoted = QUOTED.exec(text)?.[0];
    const after = quoted === undefined ? '' : text.slice(quoted.length).split('\n', 1)[0];
    if (quoted !== undefined && /^\s*(?:$|\s#|:)/.test(after))
        return undefined;
    const edits = stop === source.nextFilled(line) ? quoteValue(source, line, column) : undefined;
    if (quoted === undefined || /\n\s*(?:-|[\w-]+:) +.$/.test(quoted)) {
        return {
            line,
            column,
            message: `The quote that opens here does not close. End the value with ${mark}.`,
            edits,
        };
    }
    if (startsWithQuotation(text.split('\n', 1)[0])) {
        const message = "To YAML, a value that starts with a quote ends at the next one. Put the whole text in 'single quotes'.";
        return { line, column, message, edits };
    }
    const offset = start + quoted.length - 1;
    const at = source.lineAt(offset);
    const closesLater = text.includes(mark, quoted.length);
    const advice = mark === "'"
        ? "This apostrophe ends the quoted text. Double it: ''."
        : 'This " ends the quoted text. Type \\" instead.';
    const message = closesLater
        ? advice
        : `Text follows this closing quote. Move the ${mark} to the end of the value.`;
    return { line: at, column: offset - source.offset(at), message, edits };
}
/** Finds a line of the text under `>-` or `|` that is not indented far enough. */
function blockTextCause(source, line, stop, end) {
    const first = source.nextFilled(line);
    let stray = first;
    while (stray < stop && indentOf(source.line(stray)) >= indentOf(source.line(first))) {
        stray = source.nextFilled(stray);
    }
    const text = source.line(stray);
    if (stray >= end || /^\s*(?:- |#)/.test(text) || startsWithYamlKey(text.trim()))
        return undefined;
    const isKeyWithoutColon = stray > first && /^\w+ *$/.test(text) && /^ +\S/.test(source.line(stray + 1));
    if (isKeyWithoutColon)
        return undefined;
    const message = 'Text after > or | must be indented under its dash or key, by the same amount on each line. Indent this line further.';
    const indent = stray === first ? indentOf(source.line(line)) + 2 : indentOf(source.line(first));
    return { line: stray, column: indentOf(text), message, edits: [indentTo(source, stray, indent)] };
}
