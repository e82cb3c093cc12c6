import type { Edit } from '../lesson/source.js';
import type { Rule, Severity } from './rule.js';

/** Lines and columns count from 1, in UTF-16 code units. `endColumn` is exclusive. */
export interface Problem {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
  severity: Severity;
  rule: string;
  message: string;
}

/** A problem with what the command and the action need to act on it. */
export interface Diagnostic extends Problem {
  fix?: Edit[];
  target?: string;
}

/** A problem of a whole file, or of one spot in a file that could not be read. */
export function fileProblem(rule: Rule, message: string, line = 1, column = 1): Problem {
  const { name, severity } = rule;
  return { line, column, endLine: line, endColumn: column, severity, rule: name, message };
}

export function plainProblem(problem: Problem): Problem {
  const { line, column, endLine, endColumn, severity, rule, message } = problem;
  return { line, column, endLine, endColumn, severity, rule, message };
}

export const isError = ({ severity }: Problem): boolean => severity === 'error';
