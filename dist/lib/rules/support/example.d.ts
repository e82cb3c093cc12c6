/** A rule's example, shown in the rule reference and run by the tests. */
export type FileContent = string | Uint8Array | {
    linkTo: string;
};
export interface Sample {
    /**
     * What the rule reference shows: a fragment of a file, or a description where a fragment cannot
     * show the mistake.
     */
    shown: {
        text: string;
        language: string;
    } | string;
    /** Returns a complete curriculum that contains the fragment, for the tests to check. */
    files(): Record<string, FileContent>;
}
export interface Example {
    wrong: Sample;
    right: Sample;
}
export declare const LESSON = "---\nauthor: enki\n---\n\n# Queues\n\n---\n\n## Content\n\nFirst in, first out.\n";
/**
 * Returns a function that builds an example from a wrong and a right fragment. `complete` turns a
 * fragment into the whole file at `path`, and `others` are any further files.
 */
export declare function within(path: string, language: string, complete: (fragment: string) => string, others?: Record<string, string>): (wrong: string, right: string) => Example;
export declare const inOpening: (wrong: string, right: string) => Example;
export declare const afterFrontMatter: (wrong: string, right: string) => Example;
export declare const inContent: (wrong: string, right: string) => Example;
export declare const afterContent: (wrong: string, right: string) => Example;
export declare const inPractice: (wrong: string, right: string) => Example;
export declare const inFootnotes: (wrong: string, right: string) => Example;
export declare const inFrontMatter: (wrong: string, right: string) => Example;
export declare const described: (shown: string, files: Sample["files"]) => Sample;
