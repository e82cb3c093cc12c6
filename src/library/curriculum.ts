import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex, utf8ToBytes } from '@noble/hashes/utils.js';
import type { Format, GlossaryEntry, Lesson, Manifest } from '../compile/json.js';
import type { CurriculumTree } from '../compile/tree-json.js';
import { buildAll, wholeTree } from '../curriculum/build.js';
import { CONFIG_NAME, configFrom, readConfig } from '../curriculum/config.js';
import { Curriculum, isSource } from '../curriculum/curriculum.js';
import { ConfigError } from '../curriculum/errors.js';
import { contentsOf, MemoryFiles } from '../curriculum/memory.js';
import { deserialize } from '../curriculum/serialize.js';
import { plainProblem } from '../rules/problem.js';
import { quote } from '../text/words.js';
import type { CompileResult } from './compile.js';
import { formatOf, type FormatOptions } from './options.js';
import { entriesOf, type RuleOptions } from './rule-options.js';

/** Maps each file's path to its text. Paths are relative to the root and use `/`. */
export type CurriculumFiles = Readonly<Record<string, string>>;

/** The config as an object, with the same keys as `compile-json.yml`. */
export interface ConfigOptions extends RuleOptions {
  ignore?: readonly string[];
  overrides?: readonly { files: readonly string[]; rules: RuleOptions['rules'] }[];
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

function sourceOf(files: CurriculumFiles): MemoryFiles {
  const held = entriesOf(files, 'files').map(([path, text]) => {
    if (typeof text !== 'string')
      throw new TypeError(`The text of ${quote(path)} must be a string. Decode a Buffer first.`);
    if (path.split('/').some((name) => /^\.{0,2}$/.test(name)))
      throw new TypeError(
        `The path ${quote(path)} must be relative to the root, and no part of it may be empty, "." or "..".`,
      );
    return [path, contentsOf(text)] as const;
  });
  return new MemoryFiles(new Map(held));
}

/**
 * Makes a `Curriculum` from files in memory. An invalid config throws a `TypeError`, like any other
 * invalid argument to the library.
 */
export function curriculumOf(
  files: CurriculumFiles,
  format: Format | undefined,
  config?: ConfigOptions | string,
): Curriculum {
  const source = sourceOf(files);
  try {
    const text = typeof config === 'object' ? JSON.stringify(config, null, 2) : config;
    return new Curriculum(source, {
      format,
      config:
        text === undefined && source.entry(CONFIG_NAME)
          ? configFrom(CONFIG_NAME, source.read(CONFIG_NAME))
          : readConfig(CONFIG_NAME, text ?? ''),
    });
  } catch (error) {
    if (!(error instanceof ConfigError)) throw error;
    throw new TypeError(
      `The config has a mistake. ${error.problems.map(({ message }) => message).join(' ')}`,
      { cause: error },
    );
  }
}

const hash = (data: Uint8Array | string): string =>
  bytesToHex(sha256(typeof data === 'string' ? utf8ToBytes(data) : data));

/**
 * Checks and compiles a whole curriculum, and also runs the rules that look at several files
 * together. Mistakes in a file are returned as problems, and never thrown.
 */
export function compileCurriculum<F extends Format = 'standard'>(
  files: CurriculumFiles,
  options?: CompileCurriculumOptions<F>,
): CompiledCurriculum<F> {
  const curriculum = curriculumOf(files, formatOf(options), options?.config);
  const build = buildAll(curriculum, curriculum.files.walk());
  const compiled = build.files.filter(isSource).map(
    ({ path, json, problems }) =>
      [
        path,
        {
          ...(json && { json: deserialize<Lesson<F>>(json) }),
          problems: problems.map(plainProblem),
        },
      ] as const,
  );
  return {
    files: Object.fromEntries(compiled),
    tree: wholeTree(curriculum, build, hash),
  };
}
