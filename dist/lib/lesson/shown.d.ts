/** The code of a text that is one fenced block. */
export declare function fencedCode(text: string): string | undefined;
/** Inline Markdown as plain text: without the marks of code, emphasis and links, and with its escapes read. */
export declare const shownText: (text: string) => string;
/** The same for two options that a learner cannot tell apart. Bold and italic type do tell them apart. */
export declare const lookOf: ({ text, shown }: {
    text: string;
    shown?: string;
}) => string;
