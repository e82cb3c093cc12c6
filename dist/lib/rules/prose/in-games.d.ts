/** Makes a rule on prose also check the prompts, answers and explanations of a game. */
import { type Excerpt } from '../../lesson/game/excerpts.js';
import type { Rule } from '../rule.js';
/**
 * Whether a text from a game is short enough, and nested shallowly enough, to parse as Markdown. The
 * block-length and nesting-depth rules cannot ensure that, because they skip text inside code fences.
 */
export declare const isWithinLimits: ({ document }: Excerpt) => boolean;
export declare const excerptsIn: (document: import("../../lesson/document.js").Document) => Excerpt[];
export declare function alsoInGames(rule: Rule): Rule;
