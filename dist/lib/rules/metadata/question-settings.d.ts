import type { Rule } from '../rule.js';
/** Each section that has settings, with their key. */
export declare const SETTINGS_KEYS: readonly [{
    readonly section: "Practice";
    readonly key: "practiceQuestion";
}, {
    readonly section: "Revision";
    readonly key: "revisionQuestion";
}];
/** Makes examples from the front matter of a lesson that has a Practice question. */
export declare const withPractice: (wrong: string, right: string) => import("../support/example.js").Example;
export declare const questionSettings: Rule;
