/** An author's text for a message: one line, and not too long. */
export declare function quote(text: string): string;
export declare const count: (number: number, noun: string) => string;
export declare const anyOf: (names: readonly string[]) => string;
