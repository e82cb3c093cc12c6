/**
 * A game is read by lines, and a Markdown tree has lost them: the indentation of bare code, for
 * one. So each block of Game Content remembers how it was typed, for as long as nobody edits it.
 */
import type { Nodes, Root } from 'mdast';
import type { Source } from '../source.js';
declare module 'mdast' {
    interface Data {
        /** On a block of Game Content: its lines, and the `shape` that it had when they were parsed. */
        typed?: {
            text: string;
            shape: string;
        };
    }
}
/** For a tree that has just been parsed from `source`, and has no section nodes yet. */
export declare function rememberTypedGame(root: Root, source: Source): void;
/** A block's lines, with the blank ones under it, unless it has been edited or was never parsed. */
export declare function typedText(block: Nodes): string | undefined;
