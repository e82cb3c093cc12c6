/** Paths under the root, with `/`. The root itself is ''. */
export declare const joinPath: (folder: string, name: string) => string;
export declare const parentOf: (path: string) => string;
export declare const nameOf: (path: string) => string;
