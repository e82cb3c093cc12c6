/** What a second reader is asked to do. The figures in docs/second-reader.md were measured with this text. */
export declare const INSTRUCTIONS: string;
