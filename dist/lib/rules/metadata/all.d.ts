import type { Rule } from '../rule.js';
export declare const METADATA_RULES: Rule[];
/** These hold the front matter against the questions, so they run once those are repaired. */
export declare const SETTINGS_RULES: Rule[];
