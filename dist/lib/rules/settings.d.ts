/** What the config, and the library's options, may say about the rules. */
import type { Severity } from './rule.js';
import type { Known } from './support/known.js';
export type Level = Severity | 'off';
export declare const LEVELS: Level[];
declare const LISTS: {
    readonly 'metadata-keys': "metadataKeys";
    readonly 'manifest-keys': "manifestKeys";
    readonly types: "types";
    readonly categories: "categories";
    readonly levels: "levels";
    readonly aspects: "aspects";
    readonly 'link-natures': "linkNatures";
    readonly languages: "languages";
    readonly formats: "formats";
    readonly settings: "settings";
};
export type KnownList = keyof typeof LISTS;
export declare const KNOWN_LISTS: Record<string, keyof Known>;
export {};
