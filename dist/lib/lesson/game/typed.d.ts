/**
 * A game is read line by line, but a Markdown tree loses details of the lines, such as the
 * indentation of unfenced code. So each block in a lesson's `## Game Content` section stores its
 * original text, which is used as long as the block has not been edited.
 */
import type { Nodes, Root } from 'mdast';
import type { Source } from '../source.js';
declare module 'mdast' {
    interface Data {
        /**
         * Set on each block in the `## Game Content` section. `text` is the block's original lines.
         * `shape` is a fingerprint of the block as it was parsed, which lets us detect later edits.
         */
        typed?: {
            text: string;
            shape: string;
        };
    }
}
/**
 * Stores the original text on each block in the `## Game Content` section. Call this right after
 * parsing `source`, before the section nodes are built.
 */
export declare function rememberTypedGame(root: Root, source: Source): void;
/**
 * Returns a block's original lines, including the blank lines under it. Returns `undefined` if the
 * block was edited or built by hand.
 */
export declare function typedText(block: Nodes): string | undefined;
