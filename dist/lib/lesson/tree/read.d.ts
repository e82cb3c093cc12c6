import type { Code, Root } from 'mdast';
import { type DocumentKind } from '../document.js';
import { type Point } from './walk.js';
/** Where each line of a code block starts, which only the text can tell. */
export declare const codeLineStarts: WeakMap<Code, {
    value: string;
    starts: Point[];
}>;
/** Parses text with `parseMarkdown`, taking front matter and comments as every other route does. */
export declare function readTree(text: string, kind: DocumentKind, parseMarkdown: (text: string) => Root): Root;
