import type { Code, Root } from 'mdast';
import { type Point } from './walk.js';
/** Where each line of a code block starts, which only the text can tell. */
export declare const codeLineStarts: WeakMap<Code, {
    value: string;
    starts: Point[];
}>;
/** Parses text with `parseMarkdown`, taking the front matter as every other route takes it. */
export declare function readTree(text: string, hasFrontMatter: boolean, parseMarkdown: (text: string) => Root): Root;
