export type * from './compile/changes-json.js';
export type * from './compile/json.js';
export type * from './compile/metadata.js';
export type * from './compile/tree-json.js';
export type { NodeLike } from './compile/tree/validate.js';
export type { QuestionFormat, QuestionSettings, Rubric } from './lesson/asking.js';
export type { StarterCode, WebStarterCode } from './lesson/starter-code.js';
export type * from './lesson/tree/nodes.js';
export { remarkEnki, type RemarkEnkiOptions } from './lesson/tree/plugin.js';
export { compareCurricula } from './library/compare.js';
export { compile, type CompileOptions, type CompileResult } from './library/compile.js';
export { type Compiler, compilers, getCompiler } from './library/compilers.js';
export {
  type ContentType,
  contentTypes,
  type FormatOptions,
  type Json,
  type TypeOptions,
} from './library/options.js';
export {
  type CompiledCurriculum,
  compileCurriculum,
  type CompileCurriculumOptions,
  type ConfigOptions,
  type CurriculumFiles,
} from './library/curriculum.js';
export { fix, type FixOptions, type FixResult } from './library/fix.js';
export { parse } from './library/parse.js';
export {
  type Given,
  judge,
  type Judgement,
  type LessonNode,
  lessonsOf,
  shownText,
} from './play.js';
export type { Fix, FixEdit, Problem } from './rules/problem.js';
export type { RuleOptions } from './library/rule-options.js';
export type { Level } from './rules/settings.js';
export type { Severity } from './rules/rule.js';
export type { Root } from 'mdast';
