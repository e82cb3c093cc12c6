import type { Edit } from '../lesson/source.js';
import type { FixElsewhere, Rule, Severity } from './rule.js';

/** Puts the lines of `insert` in place of `deleteCount` whole lines, from `line` on. Lines count from 1. */
export interface FixEdit {
  line: number;
  deleteCount: number;
  insert: string[];
}

export interface Fix {
  /** Whether the author can have meant nothing else. Otherwise the fix is a best guess. */
  safe: boolean;
  /** In the order of their lines, which all count in the text as it was checked. None overlap. */
  edits: FixEdit[];
}

/** Lines and columns count from 1, in UTF-16 code units. `endColumn` is exclusive. */
export interface Problem {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
  severity: Severity;
  rule: string;
  message: string;
  /** The other line that the message names, such as the first of two duplicates. */
  relatedLine?: number;
  fix?: Fix;
}

/** A problem with what the command and the action need to act on it. */
export interface Diagnostic extends Problem {
  /** With `relatedLine`: the message for a text in which that line has another number. */
  messageFor?: (relatedLine: number) => string;
  fixElsewhere?: FixElsewhere;
  /** The change is its cause, though it may not have touched this line, so it is annotated anyway. */
  isOfChange?: boolean;
  /** The version that a change starts from had it too. */
  isOld?: boolean;
}

/** A problem of a whole file, or of one spot in a file that could not be read. */
export function fileProblem(rule: Rule, message: string, line = 1, column = 1): Problem {
  const { name, severity } = rule;
  return { line, column, endLine: line, endColumn: column, severity, rule: name, message };
}

export function plainProblem(problem: Problem): Problem {
  const { line, column, endLine, endColumn, severity, rule, message, relatedLine, fix } = problem;
  return {
    ...{ line, column, endLine, endColumn, severity, rule, message },
    ...(relatedLine !== undefined && { relatedLine }),
    ...(fix && { fix }),
  };
}

export const isError = ({ severity }: Problem): boolean => severity === 'error';

/** Which kind of fix a problem has, if any. */
export const fixKindOf = ({ fix, fixElsewhere }: Diagnostic): 'safe' | 'unsafe' | undefined =>
  fix?.safe ? 'safe' : (fix ?? fixElsewhere) && 'unsafe';

export const toFix = (edits: Edit[], safe: boolean): Fix => ({
  safe,
  edits: edits
    .toSorted((a, b) => a.line - b.line || a.remove - b.remove)
    .map(({ line, remove, insert }) => ({ line: line + 1, deleteCount: remove, insert })),
});

export const editsOf = ({ edits }: Fix): Edit[] =>
  edits.map(({ line, deleteCount, insert }) => ({ line: line - 1, remove: deleteCount, insert }));
