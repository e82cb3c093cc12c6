import type { RootContent } from 'mdast';
/**
 * Returns a question's blocks with three things marked: the `###` headline, the code blocks that
 * have gaps, and the list of answers.
 */
export declare function toQuestion(name: string, blocks: RootContent[]): RootContent[];
