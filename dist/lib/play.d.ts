/**
 * This is the entry point `compile-json/play`. It includes no parser and no rule, so it is small
 * enough to ship in an app.
 */
export type * from './compile/json.js';
export type * from './compile/tree-json.js';
export { type LessonNode, lessonsOf } from './curriculum/tree/reach.js';
export { shownText } from './lesson/shown.js';
export { type Given, judge, type Judgement } from './questions/judge.js';
