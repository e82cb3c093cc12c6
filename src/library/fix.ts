import { check } from '../rules/check.js';
import { applyFixes } from '../rules/apply-fixes.js';
import { readAndCheck } from './compile.js';
import type { TypeOptions } from './options.js';
import { checkOptionsOf, type RuleOptions } from './rule-options.js';

export interface FixOptions extends TypeOptions, RuleOptions {
  /** Whether to also apply unsafe fixes, which guess what the author meant. */
  unsafe?: boolean;
}

export interface FixResult {
  /** The fixed text, which keeps the line ends of the original. */
  text: string;
  /** The problems that were fixed, with their line numbers in the original text. */
  fixed: { line: number; rule: string; message: string; safe: boolean }[];
}

/** Fixes one text in the same way as `check --fix`. */
export function fix(text: string, options?: FixOptions): FixResult {
  const checkOptions = checkOptionsOf(options);
  const { document } = readAndCheck(text, options, checkOptions);
  if (!document) return { text, fixed: [] };
  const result = applyFixes(text, document, {
    check: (each) => check(each, checkOptions),
    unsafe: options?.unsafe === true,
  });
  return {
    text: result.text,
    fixed: result.fixed.map(({ line, rule, message, fix }) => ({
      line,
      rule,
      message,
      safe: fix!.safe,
    })),
  };
}
