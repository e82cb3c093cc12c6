import type { Source } from '../../lesson/source.js';
import type { YamlPlace } from '../../lesson/yaml/locate.js';
import { type Rule } from '../rule.js';
/** The text inside a value's curly quotes, if it has them in place of straight ones. */
export declare function inCurlyQuotes(source: Source, place: YamlPlace): string | undefined;
export declare const yamlCurlyQuotes: Rule;
