import type { Rule } from '../rule.js';
export declare const METADATA_RULES: Rule[];
/**
 * These rules compare the front matter with the questions, so they run after the questions have
 * been repaired.
 */
export declare const SETTINGS_RULES: Rule[];
