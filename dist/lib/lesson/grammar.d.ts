/**
 * Splits a lesson into sections, and a question into its prompt and answers. The code works both on
 * the blocks from our own Markdown scanner and on remark's mdast nodes.
 */
/**
 * How each section is read, and its key in the JSON. A `game` section is read line by line and is
 * not Markdown, so the Markdown rules skip it.
 */
export declare const SECTIONS: {
    readonly Content: {
        readonly reading: "prose";
        readonly key: "content";
    };
    readonly 'Game Content': {
        readonly reading: "game";
        readonly key: "gameContent";
    };
    readonly Practice: {
        readonly reading: "question";
        readonly key: "practice";
    };
    readonly Revision: {
        readonly reading: "question";
        readonly key: "revision";
    };
    readonly Quiz: {
        readonly reading: "question";
        readonly key: "quiz";
    };
    readonly Footnotes: {
        readonly reading: "footnotes";
        readonly key: "footnotes";
    };
    readonly Exercise: {
        readonly reading: "prose";
        readonly key: "exercise";
    };
};
export type SectionName = keyof typeof SECTIONS;
export type Reading = (typeof SECTIONS)[SectionName]['reading'];
export type SectionKey = (typeof SECTIONS)[SectionName]['key'];
export declare const SECTION_NAMES: readonly SectionName[];
export declare const GAP = "???";
export declare const isSectionName: (name: string) => name is SectionName;
/** Text outside the known sections is prose. */
export declare const readingOf: (name: string | undefined) => Reading;
export declare const isQuestionName: (name: string) => boolean;
interface Shape {
    type: string;
    depth?: number;
    ordered?: boolean | null;
    children?: unknown[];
    /** A block from the scanner has `line` and `endLine`, while a node from remark has `position`. */
    line?: number;
    endLine?: number;
    position?: {
        start: {
            line: number;
        };
        end: {
            line: number;
        };
    };
}
export declare const isHeading: (node: Shape | undefined, depth: number) => boolean;
export declare const isBulletList: (node: Shape | undefined) => boolean;
export interface Section<N> {
    name: string;
    /** The `---` above the heading, or any other thematic break. */
    divider: N;
    heading: N;
    blocks: N[];
}
export interface Outline<N> {
    /** The blocks before the first section. In a valid lesson this is only the headline. */
    preamble: N[];
    sections: Section<N>[];
}
export declare function findSections<N extends Shape>(nodes: N[], nameOf: (heading: N) => string): Outline<N>;
/**
 * Finds the heading that names a standalone question (one outside a lesson). A `###` heading is
 * skipped, because it is the question's headline.
 */
export declare const findQuestionName: <N extends Shape>(nodes: N[]) => N | undefined;
export interface AnswerSplit<N> {
    /**
     * The items of the final bullet list that are part of the prompt. These are all the items up to
     * and including the last one that has a gap (`???`).
     */
    asked: N[];
    answers: N[];
}
export declare function splitAnswers<N extends Shape>(blocks: N[], holdsGap: (item: N) => boolean): AnswerSplit<N>;
export declare const isQuiz: (name: string) => boolean;
export {};
