import { Passage } from './prose/passages.js';
export const citing = (line, words) => ({ line, words });
/** Returns the edits as `{ fix }` or `{ unsafeFix }`, to spread into a finding. */
export const fixWith = (edits, isSafe) => isSafe ? { fix: edits } : { unsafeFix: edits };
export const ALL_KINDS = ['lesson', 'question', 'glossary', 'manifest'];
export const MARKDOWN_KINDS = ['lesson', 'question', 'glossary'];
export const QUESTION_KINDS = ['lesson', 'question'];
export const YAML_KINDS = ['lesson', 'manifest'];
/** Returns copies of the rules that all have `gate` as their `onlyIf`. */
export const onlyIf = (gate, rules) => rules.map((rule) => ({ ...rule, onlyIf: gate }));
