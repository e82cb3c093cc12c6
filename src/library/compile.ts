import { compileDocument } from '../compile/from-source.js';
import type { Format } from '../compile/json.js';
import { contentsOf } from '../curriculum/memory.js';
import { Document } from '../lesson/document.js';
import { fastReader } from '../lesson/markdown/fast-reader.js';
import { Source } from '../lesson/source.js';
import { check, type CheckOptions } from '../rules/check.js';
import { isError, plainProblem, type Problem } from '../rules/problem.js';
import {
  formatOf,
  kindOf,
  type ContentType,
  type FormatOptions,
  type Json,
  type TypeOptions,
} from './options.js';
import { checkOptionsOf, type RuleOptions } from './rule-options.js';

export interface CompileOptions<T extends ContentType = ContentType, F extends Format = Format>
  extends TypeOptions<T>, FormatOptions<F>, RuleOptions {}

export interface CompileResult<J> {
  /** The compiled JSON. It is missing if any problem is an error. */
  json?: J;
  problems: Problem[];
}

export function readAndCheck(
  text: string,
  options: TypeOptions | undefined,
  checkOptions: CheckOptions,
): { document?: Document; problems: Problem[] } {
  const kind = kindOf(options?.type ?? 'insight');
  if (typeof text !== 'string')
    throw new TypeError('The text must be a string. Decode a Buffer first.');
  const contents = contentsOf(text);
  if ('problem' in contents) return { problems: [contents.problem] };
  const document = new Document(new Source(text), kind, fastReader);
  return { document, problems: check(document, checkOptions).map(plainProblem) };
}

/**
 * Checks and compiles one text. Mistakes in the text are returned as problems, and never thrown.
 */
export function compile<T extends ContentType = 'insight', F extends Format = 'standard'>(
  text: string,
  options?: CompileOptions<T, F>,
): CompileResult<Json<T, F>> {
  const format = formatOf(options);
  const { document, problems } = readAndCheck(text, options, checkOptionsOf(options));
  if (!document || problems.some(isError)) return { problems };
  return { json: compileDocument(document, format) as Json<T, F>, problems };
}
