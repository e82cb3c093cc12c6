import type { SourceKind } from '../compile/json.js';
export declare const isMarkdown: (path: string) => boolean;
export declare const isReadme: (path: string) => boolean;
/** Whether any part of a path starts with a dot or is node_modules. */
export declare const isHidden: (path: string) => boolean;
export declare const outputPathOf: (source: string, kind: SourceKind) => string;
export declare const byPath: (a: {
    path: string;
}, b: {
    path: string;
}) => number;
/** Splits a path at `/`, and drops the empty parts and `.`. */
export declare const pathParts: (path: string) => string[];
