import type { Reading } from '../questions/reading.js';
import { plainProblem } from '../rules/problem.js';
import { inertJson } from './printable.js';
import { readingJson } from './reading.js';
import type { Reported } from './reported.js';

/**
 * Builds the JSON report. It has `fixed` only if the user asked for fixes. It has `questions` only if a
 * second reader (a person or model who answers the questions blind) was used.
 */
export const jsonReport = (
  files: number,
  problems: Reported[],
  fixed?: Reported[],
  reading?: Reading,
): string =>
  inertJson({
    files,
    problems: problems.map((problem) => ({
      file: problem.file,
      ...plainProblem(problem),
      old: problem.isOld,
    })),
    fixed: fixed?.map(({ file, line, rule, message, fix }) => ({
      file,
      line,
      rule,
      message,
      safe: fix?.safe ?? false,
    })),
    questions: reading && readingJson(reading),
  });
