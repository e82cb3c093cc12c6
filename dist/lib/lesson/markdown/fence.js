/** The lines of backticks or tildes around a code block. */
const MARKS = /^ {0,3}(`{3,}(?=[^`]*$)|~{3,})/;
/** Reads a line that may open or close a code block. */
export function fenceLine(text) {
    const found = MARKS.exec(text);
    if (!found)
        return undefined;
    const info = text.slice(found[0].length).trim();
    return { marks: found[1], info, language: info.split(/\s/, 1)[0] };
}
/** Whether a line closes the block that these marks have opened. */
export const closesFence = (text, marks) => fenceLine(text)?.marks.startsWith(marks) === true && /^ *(?:`+|~+)[ \t]*$/.test(text);
/** For text that is not read as Markdown: the lines, with those of its code blocks left empty. */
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
