/** The node types that the `remarkEnki` plugin adds to mdast. */
import type { Literal, Parent, PhrasingContent, RootContent } from 'mdast';
export interface Headline extends Parent {
    type: 'headline';
    children: PhrasingContent[];
}
export interface Section extends Parent {
    type: 'section';
    name: string;
    /** True for the sections Practice, Revision and Quiz. */
    question?: boolean;
    children: RootContent[];
}
export interface QuestionHeadline extends Parent {
    type: 'questionHeadline';
    children: PhrasingContent[];
}
export interface QuestionGap extends Literal {
    type: 'questionGap';
}
/**
 * A code block that contains a gap (`???`). The code is printed back to Markdown from `children`,
 * while `value` only keeps the code as it was first parsed.
 */
export interface QuestionCode extends Parent {
    type: 'questionCode';
    lang?: string | null;
    meta?: string | null;
    value?: string;
    children: QuestionCodeLine[];
}
export interface QuestionCodeLine extends Parent {
    type: 'questionCodeLine';
    children: (QuestionCodeSegment | QuestionGap)[];
}
export interface QuestionCodeSegment extends Literal {
    type: 'questionCodeSegment';
    lang?: string | null;
}
declare module 'mdast' {
    interface RootContentMap {
        headline: Headline;
        section: Section;
        questionHeadline: QuestionHeadline;
        questionGap: QuestionGap;
        questionCode: QuestionCode;
        questionCodeLine: QuestionCodeLine;
        questionCodeSegment: QuestionCodeSegment;
    }
    interface BlockContentMap {
        questionCode: QuestionCode;
    }
    interface PhrasingContentMap {
        questionGap: QuestionGap;
    }
    interface List {
        answers?: boolean;
    }
    interface ListItem {
        correct?: boolean;
    }
    interface Link {
        /** True on a link to the glossary, which then also has `context`, `path` and `host`. */
        isInternal?: boolean;
        context?: string;
        path?: string;
        host?: string;
    }
    interface TextData {
        /**
         * Set if the author escaped text that would otherwise start a list or a table, so that the
         * printer keeps the escape.
         */
        escapesBlock?: true;
    }
    interface YamlData {
        /** The parsed front matter. It is missing if the YAML cannot be read. */
        parsedValue?: Record<string, unknown>;
        /** Why the YAML cannot be read. */
        fault?: string;
    }
}
