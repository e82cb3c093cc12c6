import type { Format, GlossaryEntry, Lesson, Manifest } from '../compile/json.js';
import type { CurriculumTree } from '../compile/tree-json.js';
import { Curriculum } from '../curriculum/curriculum.js';
import type { CompileResult } from './compile.js';
import { type FormatOptions } from './options.js';
import { type RuleOptions } from './rule-options.js';
/** Texts by their paths under the root, with `/`. */
export type CurriculumFiles = Readonly<Record<string, string>>;
/** The keys of the config file. */
export interface ConfigOptions extends RuleOptions {
    ignore?: readonly string[];
    overrides?: readonly {
        files: readonly string[];
        rules: RuleOptions['rules'];
    }[];
}
export interface CompileCurriculumOptions<F extends Format = Format> extends FormatOptions<F> {
    /** As an object, or as the file's text. By default, the `compile-json.yml` among the files. */
    config?: ConfigOptions | string;
}
export interface CompiledCurriculum<F extends Format = 'standard'> {
    /** Each file that is read, by its path. */
    files: Record<string, CompileResult<Lesson<F> | GlossaryEntry | Manifest>>;
    tree: CurriculumTree;
}
/** A wrong config is a wrong argument, as a wrong option of `compile` is. */
export declare function curriculumOf(files: CurriculumFiles, format: Format, config?: ConfigOptions | string): Curriculum;
/** Checks and compiles a whole curriculum, with the rules across files. A mistake in a file never throws. */
export declare function compileCurriculum<F extends Format = 'standard'>(files: CurriculumFiles, options?: CompileCurriculumOptions<F>): CompiledCurriculum<F>;
