import { type Answer, type Choice } from './choice.js';
import { type Block, type Markdown } from './markdown/block.js';
import { type Source } from './source.js';
import type { YamlMap } from './yaml/map.js';
/** A run of two or more question marks in prose or in a code block. */
export interface Marks {
    offset: number;
    length: number;
    leaf: Block;
}
export interface ListedAnswer extends Answer {
    item: Block;
}
export interface Question extends Choice<ListedAnswer> {
    name: string;
    /** Absent only where a question stands alone with no name. */
    heading: Block | undefined;
    blocks: Block[];
    /** The first `###` line, which a Quiz must have. */
    headline: Block | undefined;
    leaves: Block[];
    marks: Marks[];
    /** The offset of each gap. */
    gaps: number[];
    /** The items of the closing list that belong to the question. */
    asked: Block[];
    /** All that stands above the answers. */
    prompt: Block[];
}
export type QuestionSection = Pick<Question, 'name' | 'heading' | 'blocks'>;
export declare function readQuestion(source: Source, markdown: Markdown, { name, heading, blocks }: QuestionSection, metadata?: YamlMap): Question;
export declare function holdsGap(source: Source, gaps: number[], block: Block): boolean;
/** Several items that a colon leads to, and a blank line ends: facts that the question gives. */
export declare function isGivenList(source: Source, blocks: Block[], index: number): boolean;
