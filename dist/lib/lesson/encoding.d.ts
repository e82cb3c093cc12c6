export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';
/** `text` keeps its byte-order mark and line ends, so `encode` gives the same bytes back. */
export interface Decoded {
    text: string;
    encoding: Encoding;
}
export interface Undecodable {
    /** What the bytes look like, as the end of "This file is …". */
    refused: string;
    /** The text before the first byte that could not be read. */
    readable: string;
}
