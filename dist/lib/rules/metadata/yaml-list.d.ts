import { type Edit, type Source } from '../../lesson/source.js';
import type { YamlPlace } from '../../lesson/yaml/locate.js';
import { type Rule } from '../rule.js';
interface Mistake {
    line: number;
    message: string;
    edits: Edit[];
}
export declare function misreadList(source: Source, place: YamlPlace): Mistake | undefined;
export declare const yamlList: Rule;
export {};
