import { type Format, type GlossaryEntry, type Lesson, type NamedQuestion } from '../compile/json.js';
import type { DocumentKind } from '../lesson/document.js';
export declare const contentTypes: Readonly<{
    readonly INSIGHT: "insight";
    readonly EXERCISE: "exercise";
    readonly QUESTION: "question";
    readonly GLOSSARY: "glossary";
}>;
export type ContentType = (typeof contentTypes)[keyof typeof contentTypes];
/** The type of the compiled JSON for the content type `T` in the format `F`. */
export type Json<T extends ContentType = 'insight', F extends Format = 'standard'> = T extends 'glossary' ? GlossaryEntry : T extends 'question' ? NamedQuestion<F> : Lesson<F>;
export interface FormatOptions<F extends Format = Format> {
    /** The format of the JSON. The default is `standard`. */
    format?: F;
}
export interface TypeOptions<T extends ContentType = ContentType> {
    /** The kind of content. The default is `insight`. */
    type?: T;
}
export declare function formatOf(options: FormatOptions | undefined): Format;
export declare function kindOf(type: unknown): Exclude<DocumentKind, 'manifest'>;
