import type { Document } from '../../lesson/document.js';
import type { Source } from '../../lesson/source.js';
import type { YamlPath, YamlPlace } from '../../lesson/yaml/locate.js';
import { type Context } from '../rule.js';
/** The names that one key may hold. */
export interface Names {
    noun: string;
    names: string[];
    /** Whether the config can add names. */
    isOpen: boolean;
    /** Whether a new name is so unlikely that a slip can be certain. */
    isSettled: boolean;
}
/** Whether a rule on how YAML reads the value reports it, so that what it says need not be. */
export declare const isMisread: (source: Source, place: YamlPlace) => boolean;
export declare function checkName({ source, yaml }: Document, path: YamlPath, value: unknown, { noun, names, isOpen, isSettled }: Names, context: Context): void;
/** Reports text where a list belongs, and gives the list's items. A comma parts names, but not sentences. */
export declare function itemsAt({ source, yaml }: Document, path: YamlPath, value: unknown, context: Context, areNames?: boolean): unknown[];
export declare function checkNames(document: Document, path: YamlPath, value: unknown, allowed: Names, context: Context): void;
