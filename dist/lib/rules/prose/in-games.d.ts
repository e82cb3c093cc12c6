/** Takes a rule on prose into the prompts, answers and explanations of a game. */
import { type Excerpt } from '../../lesson/game/excerpts.js';
import type { Rule } from '../rule.js';
export declare const checkedExcerpts: (document: import("../../lesson/document.js").Document) => Excerpt[];
export declare const alsoInGames: (rule: Rule) => Rule;
