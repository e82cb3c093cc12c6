/** What the places in a front matter or a manifest are meant to hold. */
import type { YamlPath } from '../../lesson/yaml/locate.js';
export declare const isCodeKey: (key: unknown) => boolean;
export declare const isInRubric: (path: YamlPath) => boolean;
export declare const isStarterCode: (path: YamlPath) => boolean;
/** Whether the value at a path must be one text. */
export declare function holdsText(path: YamlPath): boolean;
export declare const hasOwnRule: (path: YamlPath) => boolean;
export interface Field {
    path: YamlPath;
    value: unknown;
    /** The list or the map that holds it. */
    holder: object;
}
/** The values at any depth, but for those with a rule of their own and the parts of a misread text. */
export declare const fieldsOf: (document: import("../../lesson/document.js").Document) => Field[];
