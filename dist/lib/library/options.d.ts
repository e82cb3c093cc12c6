import { type Format, type GlossaryEntry, type Lesson, type NamedQuestion } from '../compile/json.js';
import type { DocumentKind } from '../lesson/document.js';
export declare const contentTypes: Readonly<{
    readonly INSIGHT: "insight";
    readonly EXERCISE: "exercise";
    readonly QUESTION: "question";
    readonly GLOSSARY: "glossary";
}>;
export type ContentType = (typeof contentTypes)[keyof typeof contentTypes];
/** The JSON of a content type in a format. */
export type Json<T extends ContentType = 'insight', F extends Format = 'standard'> = T extends 'glossary' ? GlossaryEntry : T extends 'question' ? NamedQuestion<F> : Lesson<F>;
export interface FormatOptions<F extends Format = Format> {
    /** `standard` by default. */
    format?: F;
}
export interface TypeOptions<T extends ContentType = ContentType> {
    /** `insight` by default. */
    type?: T;
}
export declare function formatOf(options: FormatOptions | undefined): Format;
export declare function kindOf(type: unknown): Exclude<DocumentKind, 'manifest'>;
