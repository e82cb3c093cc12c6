/**
 * The instructions for the second reader, a person or model who answers the questions without seeing the
 * answer keys. The figures in docs/second-reader.md were measured with this text.
 */
export declare const INSTRUCTIONS: string;
