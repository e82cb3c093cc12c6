/** A rule's example, shown in the rule reference and run by the tests. */
export type FileContent = string | Uint8Array | {
    linkTo: string;
};
export interface Sample {
    /** What the reference shows: a fragment, or words where no text can show it. */
    shown: {
        text: string;
        language: string;
    } | string;
    /** The whole curriculum that the fragment stands in. */
    files(): Record<string, FileContent>;
}
export interface Example {
    wrong: Sample;
    right: Sample;
}
export declare const LESSON = "---\nauthor: enki\n---\n\n# Queues\n\n---\n\n## Content\n\nFirst in, first out.\n";
/** Makes examples from fragments of one file. */
export declare function within(path: string, language: string, complete: (fragment: string) => string, others?: Record<string, string>): (wrong: string, right: string) => Example;
export declare const inOpening: (wrong: string, right: string) => Example;
export declare const afterFrontMatter: (wrong: string, right: string) => Example;
export declare const inContent: (wrong: string, right: string) => Example;
export declare const afterContent: (wrong: string, right: string) => Example;
export declare const inPractice: (wrong: string, right: string) => Example;
export declare const inFootnotes: (wrong: string, right: string) => Example;
export declare const inFrontMatter: (wrong: string, right: string) => Example;
export declare const described: (shown: string, files: Sample["files"]) => Sample;
