import type { Document } from '../../lesson/document.js';
import type { Source } from '../../lesson/source.js';
import type { YamlPath, YamlPlace } from '../../lesson/yaml/locate.js';
import { type Context } from '../rule.js';
/** The values that a key such as `category` may have. */
export interface Names {
    noun: string;
    names: string[];
    /** Whether the config can add names. */
    isOpen: boolean;
    /**
     * Whether it is rare for a curriculum to add its own names to this list. Only then can the fix for a
     * typo be safe, because otherwise the supposed typo may be a new name.
     */
    isSettled: boolean;
}
/**
 * Whether yaml-curly-quotes or yaml-list already reports this value, so that it need not be
 * reported as unknown too.
 */
export declare const isMisread: (source: Source, place: YamlPlace) => boolean;
export declare function checkName({ source, yaml }: Document, path: YamlPath, value: unknown, { noun, names, isOpen, isSettled }: Names, context: Context): void;
/**
 * Returns the items of a list, and reports a value that should be a list but is not. With
 * `areNames` the fix splits the value at its commas, and otherwise keeps it as one sentence.
 */
export declare function itemsAt({ source, yaml }: Document, path: YamlPath, value: unknown, context: Context, areNames?: boolean): unknown[];
export declare function checkNames(document: Document, path: YamlPath, value: unknown, allowed: Names, context: Context): void;
