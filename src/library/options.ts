import {
  type Format,
  FORMATS,
  type GlossaryEntry,
  isFormat,
  type Lesson,
  type NamedQuestion,
} from '../compile/json.js';
import type { DocumentKind } from '../lesson/document.js';

export const contentTypes = Object.freeze({
  INSIGHT: 'insight',
  EXERCISE: 'exercise',
  QUESTION: 'question',
  GLOSSARY: 'glossary',
} as const);

export type ContentType = (typeof contentTypes)[keyof typeof contentTypes];

/** The type of the compiled JSON for the content type `T` in the format `F`. */
export type Json<
  T extends ContentType = 'insight',
  F extends Format = 'standard',
> = T extends 'glossary' ? GlossaryEntry : T extends 'question' ? NamedQuestion<F> : Lesson<F>;

export interface FormatOptions<F extends Format = Format> {
  /** The format of the JSON. The default is `standard`. */
  format?: F;
}

export interface TypeOptions<T extends ContentType = ContentType> {
  /** The kind of content. The default is `insight`. */
  type?: T;
}

export function formatOf(options: FormatOptions | undefined): Format {
  const format: unknown = options?.format ?? 'standard';
  if (isFormat(format)) return format;
  throw new TypeError(`Unknown format "${String(format)}". Use one of ${FORMATS.join(', ')}.`);
}

export function kindOf(type: unknown): Exclude<DocumentKind, 'manifest'> {
  if (type === 'insight' || type === 'exercise') return 'lesson';
  if (type === 'question' || type === 'glossary') return type;
  throw new TypeError(
    `Unknown content type "${String(type)}". Use one of ${Object.values(contentTypes).join(', ')}.`,
  );
}
