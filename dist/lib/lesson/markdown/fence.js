/** Recognizes fences, which are the lines of backticks or tildes around a code block. */
const MARKS = /^ {0,3}(`{3,}(?=[^`]*$)|~{3,})/;
const BARE_MARKS = /^ {0,3}(?:`+|~+)[ \t]*$/;
/** Reads a line that may open or close a code block. */
export function fenceLine(text) {
    const found = MARKS.exec(text);
    if (!found)
        return undefined;
    const info = text.slice(found[0].length).trim();
    return { marks: found[1], info, language: /^\S*/.exec(info)[0] };
}
/** Whether a line closes the block that these marks have opened. */
export const closesFence = (text, marks) => BARE_MARKS.test(text) && text.includes(marks);
/**
 * Returns the lines with every fenced code block blanked out. Use this on text that is not parsed
 * as Markdown.
 */
export function withoutFencedCode(lines) {
    let open;
    return lines.map((line) => {
        const wasOpen = open !== undefined;
        if (open === undefined)
            open = fenceLine(line)?.marks;
        else if (closesFence(line, open))
            open = undefined;
        return wasOpen || open !== undefined ? '' : line;
    });
}
