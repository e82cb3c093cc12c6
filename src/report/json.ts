import { plainProblem } from '../rules/problem.js';
import { inertJson } from './printable.js';
import type { Reported } from './reported.js';

/** `fixed` is there only where fixes were asked for. */
export const jsonReport = (files: number, problems: Reported[], fixed?: Reported[]): string =>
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
      safe: fix?.safe,
    })),
  });
