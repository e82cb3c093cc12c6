import { readFileSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { faultyFiles, type Build } from '../curriculum/build.js';
import { errorCode, RunError, systemCause } from '../curriculum/errors.js';
import { applyFixesElsewhere, byFixedFile } from '../curriculum/fixes-elsewhere.js';
import type { Decoded } from '../lesson/encoding.js';
import { applyFixes } from '../rules/apply-fixes.js';
import type { Diagnostic } from '../rules/problem.js';
import { encode } from './decode.js';
import { DiskCurriculum } from './disk-curriculum.js';
import { writeAtomically } from './output/atomic.js';
import { realPath } from './paths.js';

/** The result of applying fixes to one file, before it is written. */
export interface FileFix {
  /** The path of the source file, relative to the root. */
  path: string;
  /** The absolute path to write to. For a symbolic link, this is the link's target. */
  target: string;
  before: Decoded;
  after: string;
  fixed: Diagnostic[];
}

const ANY_WRITE_BIT = 0o222;

/**
 * Applies the safe fixes in memory, and the unsafe fixes too if `unsafe` is set. A non-empty `only`
 * limits the fixes to those rules. A file that several symbolic links point to gets a single
 * `FileFix`.
 */
export function planFixes(
  curriculum: DiskCurriculum,
  build: Build,
  { unsafe, only }: { unsafe: boolean; only: string[] },
  onUnsettled: (path: string) => void,
): FileFix[] {
  const fixes = new Map<string, FileFix>();
  const untouched = new Set(build.affected);
  const isChosen = ({ rule }: Diagnostic): boolean => only.length === 0 || only.includes(rule);
  for (const result of faultyFiles(build)) {
    const { path } = result;
    const problems = result.problems.filter(isChosen);
    if (!problems.some(({ fix }) => fix)) continue;
    const target = realPath(curriculum.disk.absolute(path));
    const file = curriculum.load(path);
    if (!file || 'problem' in file) continue;
    // If the change under check did not edit this file but caused problems in it, only the rules that
    // reported those problems apply their fixes, so that unrelated lines are left alone.
    const rules = untouched.has(result) ? new Set(problems.map(({ rule }) => rule)) : undefined;
    const { text, fixed, isSettled } = applyFixes(file.decoded.text, file.document, {
      check: (document) =>
        curriculum
          .check(path, document)
          .filter((each) => isChosen(each) && (rules?.has(each.rule) ?? true)),
      unsafe,
    });
    if (!isSettled) onUnsettled(path);
    if (fixed.length > 0)
      fixes.set(target, { path, target, before: file.decoded, after: text, fixed });
  }

  const guessed = unsafe
    ? faultyFiles(build).flatMap(({ problems }) => problems.filter(isChosen))
    : [];
  for (const [path, problems] of byFixedFile(guessed)) {
    const target = realPath(curriculum.disk.absolute(path));
    const file = curriculum.load(path);
    if (!file || 'problem' in file) continue;
    const { after = file.decoded.text, fixed: earlier = [] } = fixes.get(target) ?? {};
    const { text, fixed } = applyFixesElsewhere(after, problems);
    if (fixed.length > 0)
      fixes.set(target, {
        path,
        target,
        before: file.decoded,
        after: text,
        fixed: [...earlier, ...fixed],
      });
  }
  return [...fixes.values()];
}

/**
 * Writes the fixed file atomically. On failure it throws a `RunError` and leaves the file
 * unchanged.
 */
export function writeFix({ path, target, before, after }: FileFix): void {
  const refusal = (cause: string): RunError => new RunError(`Cannot fix ${path}: ${cause}.`);
  try {
    const stats = statSync(target);
    // Read-only files are refused explicitly, because the rename below needs only the folder's
    // permission and would replace them.
    if ((stats.mode & ANY_WRITE_BIT) === 0) throw refusal('it is read-only');
    if (!readFileSync(target).equals(encode(before)))
      throw refusal('it was saved while it was being checked');
    // The temporary name starts with a dot so that other runs skip it, and is shortened to stay
    // within the system's limit on name length.
    const temporary = join(dirname(target), `.${basename(target).slice(0, 40)}.${process.pid}.tmp`);
    writeAtomically(target, encode({ ...before, text: after }), temporary, stats);
  } catch (error) {
    throw errorCode(error) ? refusal(systemCause(error)) : error;
  }
}
