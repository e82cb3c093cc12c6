export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';
/**
 * A decoded file. `text` keeps the byte-order mark and the line ends, so that `encode` gives the
 * same bytes back.
 */
export interface Decoded {
    text: string;
    encoding: Encoding;
}
export interface Undecodable {
    /** Why the file cannot be decoded, worded to complete the sentence "This file is …". */
    refused: string;
    /** The text before the first byte that could not be read. */
    readable: string;
}
