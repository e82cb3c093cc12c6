/**
 * Rewrites Markdown in one fixed style, with each paragraph on one line. Two texts then differ only
 * where a learner sees a difference, so both the comparison and the report can treat them as plain text.
 */
/**
 * The footnotes and link definitions that square brackets can refer to. Brackets that refer to nothing look
 * the same to a learner whether or not they are escaped.
 */
export interface Targets {
    footnotes: ReadonlySet<number>;
    /** The labels of link definitions. */
    links: Set<string>;
}
export declare const NO_TARGETS: Targets;
/** Removes what a learner cannot see in code: white space at the ends of lines, and blank lines at the end. */
export declare const visibleCode: (code: string) => string;
/**
 * Restyles inline text such as a headline or an answer, where a leading `1.` or `#` does not start a list or
 * a heading.
 */
export declare function restyledInline(typed: string, targets?: Targets): string;
export declare function restyled(markdown: string, outer?: Targets): string;
