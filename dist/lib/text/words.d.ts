/** Quotes an author's text for use in a message, on one line and shortened if it is long. */
export declare function quote(text: string): string;
export declare const count: (number: number, noun: string) => string;
export declare const anyOf: (names: readonly string[]) => string;
export declare const allOf: (names: readonly string[]) => string;
