import { type Rule } from '../rule.js';
export declare const sectionRuleMalformed: Rule;
