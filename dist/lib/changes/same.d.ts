/** Whether two values are the same to a learner, however each is typed. */
import { type YamlMap } from '../lesson/yaml/map.js';
/** Nobody sees the white space that ends a line of code, or the blank lines that end a block. */
export declare const visibleCode: (code: string) => string;
export declare function isSameMarkdown(a?: string, b?: string): boolean;
/** For a headline or an answer, in which a leading `1.` or `#` opens no block. */
export declare const isSameInline: (a: string, b: string) => boolean;
export declare const differingKeys: (before: YamlMap, after: YamlMap) => string[];
