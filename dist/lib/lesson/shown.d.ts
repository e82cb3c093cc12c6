export declare const STRUCK_OUT: RegExp;
/** If `text` is a single fenced code block, returns the code inside it. */
export declare function fencedCode(text: string): string | undefined;
/**
 * Returns inline Markdown as plain text. The syntax for code, emphasis and links is removed, and
 * escapes are decoded.
 */
export declare const shownText: (text: string) => string;
/**
 * Normalizes plain text so that invisible differences, such as a zero-width or a non-breaking
 * space, do not count.
 */
export declare const visibleText: (text: string) => string;
/**
 * Returns a string for comparing answers: two answers get the same string if they look the same to
 * a learner. A bold or italic answer gets a different string from a plain one.
 */
export declare const lookOf: ({ text }: {
    text: string;
}) => string;
