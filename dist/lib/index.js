export { remarkEnki } from './lesson/tree/plugin.js';
export { compareCurricula } from './library/compare.js';
export { compile } from './library/compile.js';
export { compilers, getCompiler } from './library/compilers.js';
export { contentTypes, } from './library/options.js';
export { compileCurriculum, } from './library/curriculum.js';
export { fix } from './library/fix.js';
export { parse } from './library/parse.js';
export { judge, lessonsOf, shownText, } from './play.js';
