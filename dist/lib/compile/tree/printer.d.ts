import type { ListItem, Nodes } from 'mdast';
import type { Texts } from '../compilers.js';
/** The `Texts` for a tree, which prints the nodes as Markdown. */
export declare const printedTexts: Texts<Nodes>;
export declare function printedAnswer({ children, checked }: ListItem): string;
