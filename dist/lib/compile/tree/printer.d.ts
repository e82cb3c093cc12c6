import type { ListItem, Nodes } from 'mdast';
import type { Texts } from '../compilers.js';
/** The implementation of `Texts` for an mdast tree. It gets text by printing the nodes as Markdown. */
export declare const printedTexts: Texts<Nodes>;
export declare function printedAnswer({ children, checked }: ListItem): string;
