import type { Format, GlossaryEntry, Lesson, Manifest } from '../compile/json.js';
import type { CurriculumTree } from '../compile/tree-json.js';
import { Curriculum } from '../curriculum/curriculum.js';
import type { CompileResult } from './compile.js';
import { type FormatOptions } from './options.js';
import { type RuleOptions } from './rule-options.js';
/** Maps each file's path to its text. Paths are relative to the root and use `/`. */
export type CurriculumFiles = Readonly<Record<string, string>>;
/** The config as an object, with the same keys as `compile-json.yml`. */
export interface ConfigOptions extends RuleOptions {
    ignore?: readonly string[];
    overrides?: readonly {
        files: readonly string[];
        rules: RuleOptions['rules'];
    }[];
}
export interface CompileCurriculumOptions<F extends Format = Format> extends FormatOptions<F> {
    /**
     * The config, as an object or as YAML text. The default is the `compile-json.yml` among the
     * files.
     */
    config?: ConfigOptions | string;
}
export interface CompiledCurriculum<F extends Format = 'standard'> {
    /** The result for each file that was checked, keyed by its path. */
    files: Record<string, CompileResult<Lesson<F> | GlossaryEntry | Manifest>>;
    tree: CurriculumTree;
}
/**
 * Makes a `Curriculum` from files in memory. An invalid config throws a `TypeError`, like any other
 * invalid argument to the library.
 */
export declare function curriculumOf(files: CurriculumFiles, format: Format | undefined, config?: ConfigOptions | string): Curriculum;
/**
 * Checks and compiles a whole curriculum, and also runs the rules that look at several files
 * together. Mistakes in a file are returned as problems, and never thrown.
 */
export declare function compileCurriculum<F extends Format = 'standard'>(files: CurriculumFiles, options?: CompileCurriculumOptions<F>): CompiledCurriculum<F>;
