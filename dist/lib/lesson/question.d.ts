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
    /**
     * The section's heading. Only a standalone question (one outside a lesson) can lack a heading.
     */
    heading: Block | undefined;
    blocks: Block[];
    /** The first `###` line, which a Quiz must have. */
    headline: Block | undefined;
    leaves: Block[];
    marks: Marks[];
    /** The offset of each gap. */
    gaps: number[];
    /** The items of the final bullet list that belong to the prompt and are not answers. */
    asked: Block[];
    /** The blocks above the answers. */
    prompt: Block[];
}
export type QuestionSection = Pick<Question, 'name' | 'heading' | 'blocks'>;
export declare function readQuestion(source: Source, markdown: Markdown, { name, heading, blocks }: QuestionSection, metadata?: YamlMap): Question;
export declare function holdsGap(source: Source, gaps: number[], block: Block): boolean;
/**
 * Whether the list at `index` states facts for the question and is not a list of answers. Such a
 * list has several items, follows a line that ends in a colon (but not "Options:" or the like), and
 * has a blank line after it.
 */
export declare function isGivenList(source: Source, blocks: Block[], index: number): boolean;
