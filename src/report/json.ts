import { plainProblem } from '../rules/problem.js';
import { inertJson } from './printable.js';
import type { Reported } from './reported.js';

export const jsonReport = (files: number, problems: Reported[]): string =>
  inertJson({
    files,
    problems: problems.map((problem) => ({ file: problem.file, ...plainProblem(problem) })),
  });
