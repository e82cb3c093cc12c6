import type { Rule, Severity } from './rule.js';
import type { Known } from './support/known.js';
export type Level = Severity | 'off';
export declare const LEVELS: Level[];
/** The levels that a config may give a rule. */
export declare const levelsOf: ({ required, opinion }: Rule) => Level[];
/** Returns a message that says why the rule cannot be set to `value`, or undefined if it can. */
export declare function levelFault(rule: Rule, value: unknown): string | undefined;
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
