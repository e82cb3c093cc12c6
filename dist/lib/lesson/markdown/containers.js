import { LIMITS } from '../limits.js';
import { makeBlock } from './block.js';
import { LIST_MARKER, THEMATIC_BREAK } from './syntax.js';
const GREATER_THAN = 62;
/**
 * A fast path for the common list item: a bullet, a space and text. Such a line needs no more checks,
 * because it cannot be a divider like `- - -`, and it can start a list even directly under a paragraph.
 */
const PLAIN_ITEM = /[-+*] [^-* \t]/y;
const mayStartList = (code) => code === 45 || code === 42 || code === 43 || (code >= 48 && code <= 57);
/** The lists and quotes that are open at the current line. */
export class Containers {
    cursor;
    closeLeaf;
    blocks = [];
    stack = [];
    continued = 0;
    constructor(cursor, closeLeaf) {
        this.cursor = cursor;
        this.closeLeaf = closeLeaf;
    }
    /**
     * Whether the current line lacks the `>` or the indentation of an open quote or list. CommonMark
     * calls such a line "lazy".
     */
    get lazy() {
        return this.continued < this.stack.length;
    }
    get areClosed() {
        return this.stack.length === 0;
    }
    /** The list of blocks to which a new block is added. */
    get siblings() {
        const { stack } = this;
        return stack.length > 0 ? stack[stack.length - 1].holder.children : this.blocks;
    }
    /**
     * Moves the cursor past the `>` characters and the indentation that keep this line inside the
     * open quotes and lists.
     */
    continue(line) {
        const { cursor, stack } = this;
        for (this.continued = 0; this.continued < stack.length; this.continued++) {
            const container = stack[this.continued];
            if (container.marker === '') {
                if (!this.takeQuoteMarker())
                    return;
                this.extend(line, this.continued + 1);
            }
            else if (cursor.blank) {
                if (container.state === 'empty')
                    container.state = 'ended';
            }
            else if (container.state !== 'ended' && cursor.indent >= container.width) {
                container.state = 'filled';
                cursor.skipIndent(container.width);
            }
            else {
                const marker = this.listMarker(false);
                if (!marker?.endsWith(container.marker))
                    return;
                this.continued++;
                this.closeUncontinued();
                this.startItem(container, marker, line);
                return;
            }
        }
    }
    /**
     * Opens the lists and quotes that start on this line. Nesting stops one level past the limit,
     * which is enough for the rule `nesting-depth` to report it.
     */
    open(line, interrupting) {
        while (this.continued <= LIMITS.nesting) {
            const column = this.cursor.next;
            const marker = this.takeQuoteMarker() ? '' : this.listMarker(interrupting);
            if (marker === undefined)
                return;
            this.closeUncontinued();
            const block = makeBlock(marker ? 'list' : 'blockquote', line, column);
            block.ordered = marker.length > 1;
            this.siblings.push(block);
            const container = {
                block,
                holder: block,
                marker: marker.slice(-1),
                width: 0,
                state: 'filled',
            };
            this.continued = this.stack.push(container);
            if (marker)
                this.startItem(container, marker, line);
            else
                this.extend(line);
        }
    }
    keepOpen() {
        this.continued = this.stack.length;
    }
    closeUncontinued() {
        this.closeLeaf();
        while (this.stack.length > this.continued)
            this.stack.pop();
    }
    /** Makes `line` the last line of the outermost `count` containers. */
    extend(line, count = this.stack.length) {
        for (let index = 0; index < count; index++) {
            const container = this.stack[index];
            container.block.endLine = container.holder.endLine = line;
        }
    }
    takeQuoteMarker() {
        const { cursor } = this;
        if (cursor.code !== GREATER_THAN || cursor.indent > 3)
            return false;
        cursor.skipMarker(1);
        cursor.skipIndent(1);
        return true;
    }
    listMarker(interrupting) {
        const { cursor } = this;
        if (!mayStartList(cursor.code) || cursor.indent > 3)
            return undefined;
        if (cursor.sees(PLAIN_ITEM))
            return cursor.text[cursor.next];
        const marker = cursor.match(LIST_MARKER)?.[0];
        if (marker === undefined || cursor.sees(THEMATIC_BREAK))
            return undefined;
        if (interrupting && !cursor.sees(/(?:[-+*]|1[.)])[ \t]+[^ \t]/y))
            return undefined;
        return marker;
    }
    startItem(container, marker, line) {
        const { cursor } = this;
        container.holder = makeBlock('listItem', line, cursor.next);
        container.block.children.push(container.holder);
        const before = cursor.indent;
        cursor.skipMarker(marker.length);
        const after = cursor.blank || cursor.indent > 4 ? 1 : cursor.indent;
        cursor.skipIndent(after);
        container.width = before + marker.length + after;
        container.state = cursor.blank ? 'empty' : 'filled';
        this.extend(line);
    }
}
