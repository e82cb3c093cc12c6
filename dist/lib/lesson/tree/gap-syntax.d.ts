/**
 * Adds the gap `???` to remark-parse's syntax, so that each gap has an exact position and an
 * escaped `\???` is not a gap.
 */
import type { Extension as TreeExtension } from 'mdast-util-from-markdown';
import type { Extension as SyntaxExtension } from 'micromark-util-types';
declare module 'micromark-util-types' {
    interface TokenTypeMap {
        questionGap: 'questionGap';
    }
}
export declare const gapSyntax: SyntaxExtension;
export declare const gapFromMarkdown: TreeExtension;
