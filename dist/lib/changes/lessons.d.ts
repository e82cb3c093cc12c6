/** Compares two versions of a lesson or a glossary entry, section by section. */
import type { GlossaryEntry, StructuredLesson } from '../compile/json.js';
import { type YamlMap } from '../lesson/yaml/map.js';
import type { Found } from './found.js';
/** Compares the YAML keys of two files, except for `others`, which are reported as another kind of change. */
export declare function compareMetadata(before: YamlMap, after: YamlMap, others: string[]): Found[];
export declare function compareLessons(before: StructuredLesson, after: StructuredLesson): Found[];
export declare const compareEntries: (before: GlossaryEntry, after: GlossaryEntry) => Found[];
