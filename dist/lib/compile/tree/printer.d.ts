import type { ListItem, Nodes } from 'mdast';
import type { Texts } from '../compilers.js';
/** Text printed from the nodes themselves. */
export declare const printedTexts: Texts<Nodes>;
export declare function printedAnswer({ children, checked }: ListItem): string;
