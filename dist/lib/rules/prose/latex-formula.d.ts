import { type Rule } from '../rule.js';
export declare const formulasIn: (prose: string) => RegExpExecArray[];
export declare const latexFormula: Rule;
