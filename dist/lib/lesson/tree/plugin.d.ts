import type { Root } from 'mdast';
import type { Processor } from 'unified';
export interface RemarkEnkiOptions {
    /** The kind of content to parse. The default is `insight`. */
    type?: 'insight' | 'exercise' | 'question' | 'glossary';
}
/** The remark plugin that turns Markdown into the lesson tree. It goes after remark-parse. */
export declare function remarkEnki(this: Processor, options?: RemarkEnkiOptions | null): (tree: Root) => undefined;
