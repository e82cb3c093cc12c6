/**
 * Reads the YAML that nearly all lessons use: block maps and lists of one-line values and simple
 * block text. It reports no mistake. Whatever it is not sure of, it leaves to js-yaml.
 */
import type { YamlMap } from './map.js';
/** `undefined` where the text needs js-yaml. */
export declare function readPlainYaml(text: string): YamlMap | undefined;
