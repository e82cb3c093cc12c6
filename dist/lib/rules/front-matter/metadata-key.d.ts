import type { YamlBlock } from '../../lesson/yaml/block.js';
import type { Context, Rule } from '../rule.js';
export declare function reportMisspeltKeys(yaml: YamlBlock, known: string[], context: Context): void;
export declare const metadataKey: Rule;
