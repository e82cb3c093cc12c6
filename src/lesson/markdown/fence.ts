/** The lines of backticks or tildes around a code block. */

export interface FenceLine {
  /** The backticks or tildes. */
  marks: string;
  /** What follows them, trimmed. */
  info: string;
  /** The first word of that, or ''. */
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

/** For text that is not read as Markdown: the lines, with those of its code blocks left empty. */
export function withoutFencedCode(lines: string[]): string[] {
  let open: string | undefined;
  return lines.map((line) => {
    const wasOpen = open !== undefined;
    if (open === undefined) open = fenceLine(line)?.marks;
    else if (closesFence(line, open)) open = undefined;
    return wasOpen || open !== undefined ? '' : line;
  });
}
