/** Compares two versions of a game: its rounds, their order, its labels and its dividers. */
import type { StructuredLesson } from '../compile/json.js';
import type { Found } from './found.js';
import { type Targets } from './restyle.js';
export declare function compareGames(before: StructuredLesson, after: StructuredLesson, targets: Targets): Found[];
