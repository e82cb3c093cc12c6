/** The entry `compile-json/play`. It holds no parser and no rule, so that an app can ship it. */

export type * from './compile/json.js';
export type * from './compile/tree-json.js';
export { type LessonNode, lessonsOf } from './curriculum/tree/reach.js';
export { shownText } from './lesson/shown.js';
export { type Given, judge, type Judgement } from './questions/judge.js';
