/**
 * Matches characters that are left to js-yaml: tabs, control characters, and characters that some
 * parsers treat as a line end.
 */
const UNUSUAL = /[^\n -~\xa0-\u2027\u202a-\ud7ff\ue000-\ufefe\uff00-\ufffd\u{10000}-\u{10ffff}]/u;
const WORD_KEY = String.raw `[A-Za-z][\w.-]{0,200}`;
const QUOTED_KEY = String.raw `'[\w.-]{1,200}'`;
/**
 * This reader handles only numbers with no leading zero and at most nine digits, because such a
 * number converts back to exactly the text that the author typed.
 */
const DIGITS = String.raw `0|[1-9]\d{0,8}`;
const KEY = new RegExp(`(?:${WORD_KEY}|${DIGITS}|${QUOTED_KEY}):(?= |$)`, 'y');
const KEYWORD = /^(?:null|true|false)$/i;
const KEYWORDS = new Map(Object.entries({ null: null, true: true, false: false }));
const WHOLE_NUMBER = new RegExp(`^(?:${DIGITS})$`);
/**
 * A value that starts with one of these characters cannot be a number, a comment or other YAML
 * syntax.
 */
const TEXT_START = String.raw `[A-Za-z(/\xa1-\uffff]`;
/** After digits, these letters may continue a number, as in 1e3, 1E3, 0o17 and 0x1f. */
const NUMBER_LETTER = '[eEox]';
const DIGITS_THEN_TEXT = String.raw `\d+(?!${NUMBER_LETTER})[ A-Za-z-]`;
const TEXT = new RegExp(`^(?:${TEXT_START}|${DIGITS_THEN_TEXT})`);
/**
 * Matches what stops a value from being plain text: a colon that makes it a key, or a `#` that
 * starts a comment.
 */
const NOT_ONLY_TEXT = /: | #|:$/;
const QUOTED = /^(?:'[^']*(?:''[^']*)*'|"[^"\\]*")$/;
const BLOCK_HEADER = /^[|>]-?$/;
const DEEPEST = 8;
const SPACE = 32;
const HASH = 35;
const DASH = 45;
/** Returns the parsed YAML, or `undefined` if the text needs js-yaml. */
export function readPlainYaml(text) {
    return UNUSUAL.test(text) ? undefined : new PlainReader(text).read();
}
function skipSpaces(line, from) {
    let index = from;
    while (index < line.length && line.charCodeAt(index) === SPACE)
        index++;
    return index;
}
/**
 * Returns the line from `from` on, without surrounding spaces. `trim` is not used, because it also
 * removes non-breaking spaces, which YAML keeps.
 */
function restOf(line, from) {
    let end = line.length;
    while (end > from && line.charCodeAt(end - 1) === SPACE)
        end--;
    return line.slice(skipSpaces(line, from), end);
}
/**
 * Parses a value that fits on one line. Here and in `PlainReader`, `undefined` means "leave this
 * text to js-yaml".
 */
function oneLineValue(text) {
    if (TEXT.test(text)) {
        if (KEYWORD.test(text))
            return KEYWORDS.get(text);
        return NOT_ONLY_TEXT.test(text) ? undefined : text;
    }
    if (QUOTED.test(text)) {
        const inner = text.slice(1, -1);
        return text[0] === '"' ? inner : inner.replaceAll("''", "'");
    }
    if (WHOLE_NUMBER.test(text))
        return Number(text);
    return text === '[]' ? [] : text === '{}' ? {} : undefined;
}
class PlainReader {
    lines;
    line = -1;
    /** The column where the unread text of the current line starts, or -1 after the last line. */
    indent = -1;
    constructor(text) {
        this.lines = text.split('\n');
    }
    read() {
        this.nextLine();
        return this.map(0, 0);
    }
    /** Moves to the next line that is not blank and not a comment. */
    nextLine() {
        while (++this.line < this.lines.length) {
            const line = this.lines[this.line];
            this.indent = skipSpaces(line, 0);
            if (this.indent < line.length && line.charCodeAt(this.indent) !== HASH)
                return;
        }
        this.indent = -1;
    }
    atItem() {
        const line = this.lines[this.line];
        const after = this.indent + 1;
        return (line.charCodeAt(this.indent) === DASH &&
            (after === line.length || line.charCodeAt(after) === SPACE));
    }
    /** The column after the key's colon, or 0 where the line has no key. */
    keyEnd() {
        KEY.lastIndex = this.indent;
        return KEY.test(this.lines[this.line]) ? KEY.lastIndex : 0;
    }
    map(indent, depth) {
        const map = {};
        while (this.indent === indent) {
            const end = this.keyEnd();
            if (end === 0)
                return undefined;
            const line = this.lines[this.line];
            const key = line[indent] === "'" ? line.slice(indent + 1, end - 2) : line.slice(indent, end - 1);
            if (key in map || KEYWORD.test(key))
                return undefined;
            const value = this.value(restOf(line, end), indent, depth, true);
            if (value === undefined)
                return undefined;
            map[key] = value;
        }
        return this.indent > indent ? undefined : map;
    }
    list(indent, depth) {
        const list = [];
        while (this.indent === indent && this.atItem()) {
            const line = this.lines[this.line];
            this.indent = skipSpaces(line, indent + 1);
            const value = this.keyEnd() > 0
                ? this.map(this.indent, depth + 1)
                : this.value(restOf(line, this.indent), indent, depth, false);
            if (value === undefined)
                return undefined;
            list.push(value);
        }
        return this.indent > indent ? undefined : list;
    }
    /**
     * Reads the value of a key or a list item. `text` is the rest of the line after the colon or
     * dash, and `indent` is the column of the key or dash.
     */
    value(text, indent, depth, isKeyed) {
        if (BLOCK_HEADER.test(text))
            return this.blockText(text, indent);
        this.nextLine();
        if (text !== '')
            return oneLineValue(text);
        if (this.indent < indent)
            return null;
        const isList = this.atItem();
        if (this.indent === indent && !(isKeyed && isList))
            return null;
        if (depth >= DEEPEST)
            return undefined;
        return isList ? this.list(this.indent, depth + 1) : this.map(this.indent, depth + 1);
    }
    blockText(header, outer) {
        const { lines } = this;
        const first = lines[this.line + 1] ?? '';
        const indent = skipSpaces(first, 0);
        if (indent <= outer || indent === first.length)
            return undefined;
        const isFolded = header[0] === '>';
        let text = first.slice(indent);
        let breaks = '\n';
        for (this.line++; this.line + 1 < lines.length; this.line++) {
            const line = lines[this.line + 1];
            const spaces = skipSpaces(line, 0);
            if (spaces === line.length && spaces <= indent) {
                breaks += '\n';
                continue;
            }
            if (spaces < indent) {
                if (spaces > outer)
                    return undefined;
                break;
            }
            if (isFolded && (spaces > indent || breaks !== '\n'))
                return undefined;
            text += (isFolded ? ' ' : breaks) + line.slice(indent);
            breaks = '\n';
        }
        this.nextLine();
        return header.length === 2 ? text : `${text}\n`;
    }
}
