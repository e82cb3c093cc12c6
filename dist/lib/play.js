/**
 * This is the entry point `compile-json/play`. It includes no parser and no rule, so it is small
 * enough to ship in an app.
 */
export { lessonsOf } from './curriculum/tree/reach.js';
export { shownText } from './lesson/shown.js';
export { judge } from './questions/judge.js';
