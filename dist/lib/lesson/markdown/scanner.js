import { isBlank } from '../source.js';
import { makeBlock } from './block.js';
import { Containers } from './containers.js';
import { Cursor } from './cursor.js';
import { closesFence, fenceLine } from './fence.js';
import { ATX_HEADING, definitionAt, HTML_KINDS, LONE_TAG, SETEXT_UNDERLINE, TABLE_DELIMITER, tableCells, THEMATIC_BREAK, } from './syntax.js';
const isLetter = (code) => (code >= 65 && code <= 90) || (code >= 97 && code <= 122);
/**
 * Finds the same blocks as remark-parse, in one pass over the lines. It does not parse inline
 * Markdown such as links and emphasis.
 */
export function scanBlocks(source, firstLine) {
    return new Scanner(source).scan(firstLine);
}
class Scanner {
    source;
    cursor = new Cursor();
    containers = new Containers(this.cursor, () => this.closeLeaf());
    labels = [];
    columns = [];
    line = 0;
    leaf = 'none';
    block = makeBlock('paragraph', 0, 0);
    htmlEnd;
    lastLineMayHeadTable = false;
    constructor(source) {
        this.source = source;
    }
    scan(firstLine) {
        const { lines } = this.source;
        while (this.columns.length < firstLine)
            this.columns.push(0);
        for (this.line = firstLine; this.line < lines.length; this.line++) {
            const text = lines[this.line];
            if (this.containers.areClosed && this.readPlainLine(text)) {
                this.columns.push(0);
                continue;
            }
            this.cursor.reset(text);
            this.readLine();
            this.columns.push(this.cursor.next);
        }
        this.closeLeaf();
        return { blocks: this.containers.blocks, labels: this.labels, columns: this.columns };
    }
    /**
     * A fast path for the most common lines outside lists and quotes: empty lines, lines that start
     * with a letter, and fenced code. Returns false if the line needs the full reader.
     */
    readPlainLine(text) {
        const { leaf } = this;
        if (leaf === 'none' && text === '')
            return true;
        if (leaf === 'fence') {
            if (text === '')
                return true;
            if (text.includes(this.block.fence.marks) || isBlank(text))
                return false;
            this.block.endLine = this.line;
            return true;
        }
        if (leaf !== 'none' && leaf !== 'paragraph')
            return false;
        if (text === '') {
            this.closeLeaf();
            return true;
        }
        if (!isLetter(text.charCodeAt(0)))
            return false;
        this.lastLineMayHeadTable = true;
        if (leaf === 'paragraph') {
            this.block.endLine = this.line;
        }
        else {
            this.leaf = 'paragraph';
            this.containers.blocks.push((this.block = makeBlock('paragraph', this.line, 0)));
        }
        return true;
    }
    readLine() {
        const { containers, cursor } = this;
        containers.continue(this.line);
        const continued = !containers.lazy;
        if (continued && this.leaf === 'fence')
            return this.continueFence();
        if (continued && this.leaf === 'html')
            return this.continueHtml();
        containers.open(this.line, continued && (this.leaf === 'paragraph' || this.leaf === 'indented'));
        if (cursor.blank) {
            if (containers.lazy || this.leaf !== 'indented')
                containers.closeUncontinued();
        }
        else if (cursor.indent > 3 || !this.readMarkedLine()) {
            this.readText();
        }
    }
    readMarkedLine() {
        switch (this.cursor.text[this.cursor.next]) {
            case '#':
                return this.startHeading();
            case '`':
            case '~':
                return this.startFence();
            case '<':
                return this.startHtml();
            case '-':
                return this.underlineParagraph() || this.startBreak() || this.startTable();
            case '=':
                return this.underlineParagraph();
            case '*':
            case '_':
                return this.startBreak();
            case '|':
            case ':':
                return this.startTable();
            default:
                return false;
        }
    }
    readText() {
        if (this.leaf === 'paragraph')
            return this.continueParagraph();
        const { lazy } = this.containers;
        const isCode = this.cursor.indent > 3;
        if (!lazy && this.leaf === (isCode ? 'indented' : 'table'))
            return this.extend();
        // If a line of indented code closes a list or a quote, remark-parse makes that one line a code
        // block of its own. We do the same.
        if (isCode)
            return this.start('code', lazy ? 'none' : 'indented');
        this.lastLineMayHeadTable = this.leaf !== 'table';
        this.start('paragraph', 'paragraph');
    }
    start(type, leaf) {
        this.containers.closeUncontinued();
        this.block = makeBlock(type, this.line, this.cursor.next);
        this.leaf = leaf;
        this.containers.siblings.push(this.block);
        this.containers.extend(this.line);
    }
    extend() {
        this.block.endLine = this.line;
        this.containers.extend(this.line);
    }
    closeLeaf() {
        if (this.leaf === 'paragraph')
            this.takeDefinitions();
        this.leaf = 'none';
    }
    continueParagraph() {
        this.lastLineMayHeadTable = this.cursor.indent < 4;
        this.extend();
    }
    startHeading() {
        const marks = this.cursor.match(ATX_HEADING)?.[0];
        if (!marks)
            return false;
        this.start('heading', 'none');
        this.block.depth = marks.length;
        return true;
    }
    startBreak() {
        if (!this.cursor.sees(THEMATIC_BREAK))
            return false;
        this.start('thematicBreak', 'none');
        return true;
    }
    startFence() {
        const opener = fenceLine(this.cursor.text.slice(this.cursor.next));
        if (!opener)
            return false;
        this.start('code', 'fence');
        this.block.fence = {
            marks: opener.marks,
            info: opener.info,
            language: opener.language,
            closed: false,
        };
        return true;
    }
    continueFence() {
        const { cursor } = this;
        const fence = this.block.fence;
        if (cursor.blank)
            return;
        this.extend();
        fence.closed = cursor.indent < 4 && closesFence(cursor.text.slice(cursor.next), fence.marks);
        if (fence.closed)
            this.leaf = 'none';
    }
    startHtml() {
        const kind = HTML_KINDS.find(({ start }) => this.cursor.sees(start));
        if (!kind)
            return false;
        if (this.leaf === 'paragraph' && kind.start === LONE_TAG) {
            if (!this.containers.lazy)
                return false;
            // This line has only an HTML tag, and lacks the indentation or `>` of the open list or quote.
            // remark-parse ends the paragraph here but keeps the tag inside that list or quote, so we do too.
            if (this.line + 1 < this.source.lines.length)
                this.containers.keepOpen();
        }
        this.start('html', 'html');
        this.htmlEnd = kind.end;
        this.continueHtml();
        return true;
    }
    continueHtml() {
        const { cursor, htmlEnd } = this;
        if (!cursor.blank)
            this.extend();
        if (htmlEnd ? htmlEnd.test(cursor.text.slice(cursor.next)) : cursor.blank)
            this.leaf = 'none';
    }
    underlineParagraph() {
        if (this.leaf !== 'paragraph' || this.containers.lazy)
            return false;
        if (!this.cursor.sees(SETEXT_UNDERLINE))
            return false;
        this.leaf = 'none';
        if (!this.takeDefinitions())
            return false;
        this.block.type = 'heading';
        this.block.depth = this.cursor.text[this.cursor.next] === '=' ? 1 : 2;
        this.extend();
        return true;
    }
    /**
     * Starts a table if this line is a delimiter row such as `|---|---|`. The paragraph line above
     * becomes the header row.
     */
    startTable() {
        const { cursor, containers, line } = this;
        if (this.leaf !== 'paragraph' || containers.lazy || !this.lastLineMayHeadTable)
            return false;
        if (!cursor.sees(TABLE_DELIMITER))
            return false;
        const column = this.columns[line - 1];
        const head = tableCells(this.source.line(line - 1), column);
        if (head.length !== tableCells(cursor.text, cursor.next).length)
            return false;
        if (this.block.line < line - 1) {
            this.block.endLine--;
        }
        else {
            containers.siblings.pop();
            this.leaf = 'none';
        }
        // remark-parse reads the header row again as the start of a new block, so a row that is only an
        // HTML tag starts an HTML block instead of a table.
        LONE_TAG.lastIndex = column;
        const type = LONE_TAG.test(this.source.line(line - 1)) ? 'html' : 'table';
        this.htmlEnd = undefined;
        this.start(type, type);
        this.block.line = line - 1;
        this.block.column = column;
        return true;
    }
    /**
     * Splits link definitions off the start of the current paragraph. Returns whether any of the
     * paragraph is left.
     */
    takeDefinitions() {
        const { block, columns, source } = this;
        if (source.line(block.line)[block.column] !== '[')
            return true;
        if (!source.slice(block.line, block.endLine).includes(']:'))
            return true;
        const text = source.lines
            .slice(block.line, block.endLine + 1)
            .map((line, row) => line.slice(columns[block.line + row]))
            .join('\n');
        const { siblings } = this.containers;
        siblings.pop();
        let from = 0;
        for (let found; (found = definitionAt(text, from)); from = found.end + 1) {
            const definition = makeBlock('definition', block.line, block.column);
            block.line += text.slice(from, found.end).split('\n').length;
            block.column = columns[block.line] ?? 0;
            definition.endLine = block.line - 1;
            siblings.push(definition);
            this.labels.push(found.label);
        }
        if (block.line > block.endLine)
            return false;
        siblings.push(block);
        return true;
    }
}
