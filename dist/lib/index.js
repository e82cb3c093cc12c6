export { remarkEnki } from './lesson/tree/plugin.js';
export { compile } from './library/compile.js';
export { compilers, getCompiler } from './library/compilers.js';
export { contentTypes, } from './library/options.js';
export { parse } from './library/parse.js';
