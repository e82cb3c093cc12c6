import type { SourceKind } from '../compile/json.js';
import { Document } from '../lesson/document.js';
import type { Decoded } from '../lesson/encoding.js';
import type { Problem } from '../rules/problem.js';
import { FileSource } from './file-source.js';
export type SourceFile = {
    kind: SourceKind;
    decoded: Decoded;
    document: Document;
} | {
    kind: SourceKind;
    problem: Problem;
};
export declare function kindOf(files: FileSource, path: string): SourceKind;
/**
 * Reads and classifies one Markdown file. Returns `undefined` for a README that is not a manifest.
 */
export declare function loadSource(files: FileSource, path: string): SourceFile | undefined;
