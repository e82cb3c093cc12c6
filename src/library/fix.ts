import { check } from '../rules/check.js';
import { mend } from '../rules/mend.js';
import { readAndCheck } from './compile.js';
import type { TypeOptions } from './options.js';
import { checkOptionsOf, type RuleOptions } from './rule-options.js';

export interface FixOptions extends TypeOptions, RuleOptions {
  /** Whether to apply the fixes that are a best guess too. */
  unsafe?: boolean;
}

export interface FixResult {
  /** With the line ends that it came with. */
  text: string;
  /** The problems that were mended, on their lines in the given text. */
  fixed: { line: number; rule: string; message: string; safe: boolean }[];
}

/** What `check --fix` makes of one text. */
export function fix(text: string, options?: FixOptions): FixResult {
  const checkOptions = checkOptionsOf(options);
  const { document } = readAndCheck(text, options, checkOptions);
  if (!document) return { text, fixed: [] };
  const result = mend(text, document, {
    check: (each) => check(each, checkOptions),
    unsafe: options?.unsafe === true,
  });
  return {
    text: result.text,
    fixed: result.mended.map(({ line, rule, message, fix }) => ({
      line,
      rule,
      message,
      safe: fix!.safe,
    })),
  };
}
