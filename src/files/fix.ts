import { readFileSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { faultyFiles, type Build } from '../curriculum/build.js';
import { errorCode, RunError, systemCause } from '../curriculum/errors.js';
import { applyFixesElsewhere, byFixedFile } from '../curriculum/fixes-elsewhere.js';
import type { Decoded } from '../lesson/encoding.js';
import { mend } from '../rules/mend.js';
import type { Diagnostic } from '../rules/problem.js';
import { encode } from './decode.js';
import { DiskCurriculum } from './disk-curriculum.js';
import { writeAtomically } from './output/atomic.js';
import { realPath } from './paths.js';

/** What fixes make of one file. */
export interface FileFix {
  /** The source, under the root. */
  path: string;
  /** Absolute: the file that holds the text, which for a link is where it leads. */
  target: string;
  before: Decoded;
  after: string;
  mended: Diagnostic[];
}

const ANY_WRITE_BIT = 0o222;

/** Applies the safe fixes, or all, in memory: of the rules in `only`, if it has any. Text that has several names is mended once. */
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
    // In a file that the change has not touched, the rules that were not reported stay out of it.
    const rules = untouched.has(result) ? new Set(problems.map(({ rule }) => rule)) : undefined;
    const { text, mended, isSettled } = mend(file.decoded.text, file.document, {
      check: (document) =>
        curriculum
          .check(path, document)
          .filter((each) => isChosen(each) && (rules?.has(each.rule) ?? true)),
      unsafe,
    });
    if (!isSettled) onUnsettled(path);
    if (mended.length > 0)
      fixes.set(target, { path, target, before: file.decoded, after: text, mended });
  }

  const guessed = unsafe
    ? faultyFiles(build).flatMap(({ problems }) => problems.filter(isChosen))
    : [];
  for (const [path, problems] of byFixedFile(guessed)) {
    const target = realPath(curriculum.disk.absolute(path));
    const file = curriculum.load(path);
    if (!file || 'problem' in file) continue;
    const { after = file.decoded.text, mended = [] } = fixes.get(target) ?? {};
    const { text, fixed } = applyFixesElsewhere(after, problems);
    if (fixed.length > 0)
      fixes.set(target, {
        path,
        target,
        before: file.decoded,
        after: text,
        mended: [...mended, ...fixed],
      });
  }
  return [...fixes.values()];
}

/** Replaces the file in one step, or throws a `RunError` and leaves it as it is. */
export function writeFix({ path, target, before, after }: FileFix): void {
  const refusal = (cause: string): RunError => new RunError(`Cannot fix ${path}: ${cause}.`);
  try {
    const stats = statSync(target);
    // A rename needs only the folder's permission, so it would replace a read-only file too.
    if ((stats.mode & ANY_WRITE_BIT) === 0) throw refusal('it is read-only');
    if (!readFileSync(target).equals(encode(before)))
      throw refusal('it was saved while it was being checked');
    // The name is hidden from other runs, and short enough beside the longest name that a file can have.
    const temporary = join(dirname(target), `.${basename(target).slice(0, 40)}.${process.pid}.tmp`);
    writeAtomically(target, encode({ ...before, text: after }), temporary, stats);
  } catch (error) {
    throw errorCode(error) ? refusal(systemCause(error)) : error;
  }
}
