import type { SourceKind } from '../compile/json.js';
export declare const isMarkdown: (path: string) => boolean;
export declare const isReadme: (path: string) => boolean;
/** Whether any name in a path has a dot in front, or is node_modules. */
export declare const isHidden: (path: string) => boolean;
export declare const outputPathOf: (source: string, kind: SourceKind) => string;
export declare const byPath: (a: {
    path: string;
}, b: {
    path: string;
}) => number;
/** The names in a typed path, without the empty ones and `.`. */
export declare const pathParts: (path: string) => string[];
