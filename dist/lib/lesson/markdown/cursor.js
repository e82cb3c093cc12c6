const TAB = 9;
const SPACE = 32;
/**
 * A position in one line. Indentation is counted in columns, because a list or a quote may consume
 * only part of a tab's width.
 */
export class Cursor {
    text = '';
    /** Index of the next character that is not white space. */
    next = 0;
    /** Columns of white space before `next`. */
    indent = 0;
    column = 0;
    get blank() {
        return this.next >= this.text.length;
    }
    /** The character code at `next`, or 0 at the end of the line. */
    get code() {
        return this.next < this.text.length ? this.text.charCodeAt(this.next) : 0;
    }
    reset(text) {
        this.text = text;
        this.next = this.indent = this.column = 0;
        this.skipMarker(0);
    }
    /** Moves past the indentation and `length` characters. */
    skipMarker(length) {
        const { text } = this;
        this.column += this.indent + length;
        let index = this.next + length;
        let column = this.column;
        for (; index < text.length; index++) {
            const code = text.charCodeAt(index);
            if (code === SPACE)
                column++;
            else if (code === TAB)
                column += 4 - (column % 4);
            else
                break;
        }
        this.next = index;
        this.indent = column - this.column;
    }
    skipIndent(most) {
        const columns = Math.min(most, this.indent);
        this.column += columns;
        this.indent -= columns;
    }
    /** Matches `pattern` at the cursor. The pattern must have the sticky flag, `y`. */
    match(pattern) {
        pattern.lastIndex = this.next;
        return pattern.exec(this.text);
    }
    sees(pattern) {
        pattern.lastIndex = this.next;
        return pattern.test(this.text);
    }
}
