/**
 * A game is read line by line, but a Markdown tree loses details of the lines, such as the
 * indentation of unfenced code. So each block of Game Content stores its original text, which is
 * used as long as the block has not been edited.
 */
import type { Nodes, Root } from 'mdast';
import type { Source } from '../source.js';
declare module 'mdast' {
    interface Data {
        /**
         * Set on a block of Game Content. `text` is the block's original lines, and `shape` is a
         * fingerprint of the parsed block that reveals later edits.
         */
        typed?: {
            text: string;
            shape: string;
        };
    }
}
/**
 * Stores the original text on each block of Game Content. Call this right after parsing `source`,
 * before the section nodes are built.
 */
export declare function rememberTypedGame(root: Root, source: Source): void;
/**
 * Returns a block's original lines, including the blank lines under it. Returns `undefined` if the
 * block was edited or built by hand.
 */
export declare function typedText(block: Nodes): string | undefined;
