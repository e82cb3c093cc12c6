import { type Event } from 'js-yaml';
import { isMap, type YamlMap } from './map.js';
export { isMap, type YamlMap };
export interface YamlFault {
    kind: 'syntax' | 'not-a-map' | 'too-deep' | 'too-large';
    reason: string;
    offset: number;
}
export type YamlResult = {
    data: YamlMap;
    fault?: undefined;
} | {
    data?: undefined;
    fault: YamlFault;
};
export declare const yamlEvents: (text: string) => Event[];
/** Reads YAML that must hold one map. Empty text is an empty map. */
export declare function readYaml(text: string): YamlResult;
/**
 * Reads any YAML with js-yaml. This is the reference that the fast reader in plain.ts is tested
 * against.
 */
export declare function readAnyYaml(text: string): YamlResult;
