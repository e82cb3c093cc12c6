/**
 * A fast reader for the simple YAML that nearly all lessons use: block maps, lists, one-line values
 * and simple block text. This reader never reports a mistake. When unsure it returns `undefined`,
 * and js-yaml reads the text instead.
 */
import type { YamlMap } from './map.js';
/** Returns the parsed YAML, or `undefined` if the text needs js-yaml. */
export declare function readPlainYaml(text: string): YamlMap | undefined;
