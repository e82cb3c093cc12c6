import type { RootContent } from 'mdast';
/** A question's blocks, with its headline, its code with gaps and its answers marked. */
export declare function toQuestion(name: string, blocks: RootContent[]): RootContent[];
