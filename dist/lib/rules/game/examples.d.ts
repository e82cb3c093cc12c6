/** Pieces of games, for the examples of the rules. */
import type { GameType } from '../../lesson/game/game.js';
import { type Example } from '../support/example.js';
export declare const gameLesson: (typeLine: string, text: string) => string;
/**
 * Returns a function that builds a rule's example for a game of this type. That function takes a wrong
 * and a right text for the lesson's "Game Content" section.
 */
export declare const inGame: (type: GameType) => ((wrong: string, right: string) => Example);
export declare const FENCE = "```";
export declare const PROMPT = "```js\nqueue.???();\n```";
export declare const CHOICE = "```js\nqueue.???();\n```\n\n- shift\n- pop";
export declare const NEXT_CHOICE = "```js\nqueue.???(job);\n```\n\n- push\n- unshift";
export declare const sides: (left: string, right: string, labels?: string) => string;
export declare const BUG = "const jobs = [];\njobs.push[job];\n//jobs.push(job);";
