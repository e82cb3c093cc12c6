import type { GlossaryEntry, StructuredLesson } from '../compile/json.js';
import { type YamlMap } from '../lesson/yaml/map.js';
import type { Found } from './found.js';
/** `others` are the keys that another kind of change tells of. */
export declare function compareMetadata(before: YamlMap, after: YamlMap, others: string[]): Found[];
export declare const compareLessons: (before: StructuredLesson, after: StructuredLesson) => Found[];
export declare const compareEntries: (before: GlossaryEntry, after: GlossaryEntry) => Found[];
