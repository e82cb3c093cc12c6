/**
 * Enki's published parser predates CommonMark, so printing its trees would add escapes that the
 * author never typed. The helpers in this file restore what was typed.
 */
import type { Literal, Nodes, Text } from 'mdast';
/** A temporary node whose value is printed without any escaping. */
interface Marker extends Literal {
    type: 'marker';
}
/**
 * Enki's published parser reads the stars in `24 * 60 * 60` as emphasis. This returns a copy of the
 * node in which such emphasis is plain stars again.
 */
export declare function withoutFalseEmphasis(node: Nodes): Nodes[];
export declare const markerHandlers: {
    marker: ({ value }: Marker) => string;
};
/** Removes the escapes that the printer added to a text node but that the author did not need. */
export declare function withoutNeedlessEscapes(printed: string, node: Text, inCell: boolean): string;
export {};
