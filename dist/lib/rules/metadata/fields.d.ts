/**
 * Says which kind of value, such as text or code, each key of a front matter or a manifest is meant
 * to hold.
 */
import type { YamlPath } from '../../lesson/yaml/locate.js';
export declare const isCodeKey: (key: unknown) => boolean;
export declare const isInRubric: (path: YamlPath) => boolean;
export declare const isStarterCode: (path: YamlPath) => boolean;
/** Whether the value at a path must be a string, and not a list, a map or a number. */
export declare function holdsText(path: YamlPath): boolean;
export declare const hasOwnRule: (path: YamlPath) => boolean;
export interface Field {
    path: YamlPath;
    value: unknown;
    /** The list or map that contains this value. */
    holder: object;
}
/**
 * Lists the YAML's values at every depth. It skips keys that have a rule of their own, and does not
 * look inside a list or map that should have been a string.
 */
export declare const fieldsOf: (document: import("../../lesson/document.js").Document) => Field[];
