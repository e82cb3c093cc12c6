import type { Code, Root } from 'mdast';
import { type DocumentKind } from '../document.js';
import { type Point } from './walk.js';
/**
 * The source position at which each line of a code block starts. It is recorded while parsing,
 * because mdast nodes do not keep it.
 */
export declare const codeLineStarts: WeakMap<Code, {
    value: string;
    starts: Point[];
}>;
/**
 * Parses text with `parseMarkdown`, and handles front matter and comments in the same way as
 * `compile`.
 */
export declare function readTree(text: string, kind: DocumentKind, parseMarkdown: (text: string) => Root): Root;
