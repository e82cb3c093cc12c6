/** Takes a rule on prose into the prompts, answers and explanations of a game. */
import { type Excerpt } from '../../lesson/game/excerpts.js';
import type { Rule } from '../rule.js';
/** The limits on length and nesting skip fenced text, so a game's excerpts are held to them here. */
export declare const isWithinLimits: ({ document }: Excerpt) => boolean;
export declare const excerptsIn: (document: import("../../lesson/document.js").Document) => Excerpt[];
export declare function alsoInGames(rule: Rule): Rule;
