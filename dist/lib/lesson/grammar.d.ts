/** The lesson grammar, over any nodes shaped like mdast: scanned blocks, or remark's own. */
/**
 * How each section is read, and its key in the JSON. The text of a `game` goes by lines and is no Markdown, so no rule on
 * Markdown looks into it.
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
    /** A scanned block has its lines, and a parsed node its position. */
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
    /** What stands before the first section: the headline alone, in a sound lesson. */
    preamble: N[];
    sections: Section<N>[];
}
export declare function findSections<N extends Shape>(nodes: N[], nameOf: (heading: N) => string): Outline<N>;
/** The heading that names a question which stands alone. A `###` is the question's headline. */
export declare const findQuestionName: <N extends Shape>(nodes: N[]) => N | undefined;
export interface AnswerSplit<N> {
    /** The items of the closing bullet list that hold a gap, and those above them. */
    asked: N[];
    answers: N[];
}
export declare function splitAnswers<N extends Shape>(blocks: N[], holdsGap: (item: N) => boolean): AnswerSplit<N>;
export declare const isQuiz: (name: string) => boolean;
export {};
