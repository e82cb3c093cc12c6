import type { YamlFault } from '../../lesson/yaml/read.js';
import { type Rule } from '../rule.js';
export declare const isRepeatedKey: (fault: YamlFault) => boolean;
export declare const yamlDuplicateKey: Rule;
