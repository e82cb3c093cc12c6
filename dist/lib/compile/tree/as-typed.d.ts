/**
 * The published parser is older than CommonMark, and its trees hold things that the printer would
 * escape into something the author never typed. These go back to what was typed.
 */
import type { Literal, Nodes, Text } from 'mdast';
/** Printed as it is. It exists only on the way to the printer. */
interface Marker extends Literal {
    type: 'marker';
}
/** A copy in which the emphasis that the published parser sees in `24 * 60 * 60` is stars again. */
export declare function withoutFalseEmphasis(node: Nodes): Nodes[];
export declare const markerHandlers: {
    marker: ({ value }: Marker) => string;
};
/** Takes back the escapes in a text node's printed form that its author did not need. */
export declare function withoutNeedlessEscapes(printed: string, node: Text, inCell: boolean): string;
export {};
