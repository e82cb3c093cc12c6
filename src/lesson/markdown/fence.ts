/** Recognizes fences, which are the lines of backticks or tildes around a code block. */

export interface FenceLine {
  marks: string;
  /** The text after the backticks or tildes, trimmed. */
  info: string;
  /** The first word of `info`, or '' if `info` is empty. */
  language: string;
}

const MARKS = /^ {0,3}(`{3,}(?=[^`]*$)|~{3,})/;
const BARE_MARKS = /^ {0,3}(?:`+|~+)[ \t]*$/;

/** Reads a line that may open or close a code block. */
export function fenceLine(text: string): FenceLine | undefined {
  const found = MARKS.exec(text);
  if (!found) return undefined;
  const info = text.slice(found[0].length).trim();
  return { marks: found[1]!, info, language: /^\S*/.exec(info)![0] };
}

/** Whether a line closes the block that these marks have opened. */
export const closesFence = (text: string, marks: string): boolean =>
  BARE_MARKS.test(text) && text.includes(marks);

/**
 * Returns the lines with every fenced code block blanked out. Use this on text that is not parsed
 * as Markdown.
 */
export function withoutFencedCode(lines: string[]): string[] {
  let open: string | undefined;
  return lines.map((line) => {
    const wasOpen = open !== undefined;
    if (open === undefined) open = fenceLine(line)?.marks;
    else if (closesFence(line, open)) open = undefined;
    return wasOpen || open !== undefined ? '' : line;
  });
}
