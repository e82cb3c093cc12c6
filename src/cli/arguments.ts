import { parseArgs } from 'node:util';
import { type Format, FORMATS } from '../compile/json.js';
import { FAIL_LEVELS, type FailLevel } from '../curriculum/build.js';
import { errorMessage, RunError } from '../curriculum/errors.js';
import { misspelling } from '../text/nearest.js';
import { anyOf, quote } from '../text/words.js';

export const HELP = `Check Enki lessons and compile them to JSON.

Usage:
  compile-json build [paths...] [options]   check, and write JSON
  compile-json check [paths...] [options]   check only

Paths are files, folders or globs. With none, all of the root is read.

Options for both:
  --root DIR         the curriculum's folder (default: .)
  --since GIT_REF    only what changed since the ref, uncommitted work included
  --config FILE      (default: compile-json.yml in the root, if there)
  --fail-on LEVEL    error, warning or never (default: error)
  --reporter NAME    text, json or sarif (default: text)

For build:
  --out DIR          where the JSON goes (default: compiled)
  --format NAME      standard, enki-10 or enki-6 (default: standard)

For check:
  --fix              mend the mistakes that have a safe fix
  --unsafe-fixes     with --fix, also apply the fixes that are a best guess

  -h, --help         show this text
  -v, --version      show the version

Exit status: 0 passed, 1 problems at the --fail-on level, 2 could not run.
`;

const COMMANDS = ['build', 'check', 'preview'] as const;
const REPORTERS = ['text', 'json', 'sarif'] as const;

const OPTIONS = {
  root: { type: 'string' },
  since: { type: 'string' },
  config: { type: 'string' },
  'fail-on': { type: 'string' },
  reporter: { type: 'string' },
  out: { type: 'string' },
  port: { type: 'string' },
  format: { type: 'string' },
  fix: { type: 'boolean' },
  'unsafe-fixes': { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

export interface Arguments {
  command: (typeof COMMANDS)[number];
  paths: string[];
  root: string;
  since: string | undefined;
  config: string | undefined;
  failOn: FailLevel;
  reporter: (typeof REPORTERS)[number];
  out: string;
  page: string | undefined;
  port: number | undefined;
  format: Format;
  fix: boolean;
  unsafeFixes: boolean;
}

function oneOf<T extends string>(what: string, value: string, choices: readonly T[]): T {
  if (choices.includes(value as T)) return value as T;
  throw new RunError(`${what} must be ${anyOf(choices)}, not ${quote(value)}.`);
}

function split(
  args: string[],
): ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>> {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    const unknown = /^Unknown option '(-+([^']*))'/.exec(errorMessage(error));
    if (!unknown) throw new RunError(errorMessage(error).split('\n')[0]);
    const meant = misspelling(unknown[2]!, Object.keys(OPTIONS));
    throw new RunError(
      `Unknown option ${unknown[1]}. ${meant ? `Did you mean --${meant}?` : 'See compile-json --help.'}`,
    );
  }
}

export function parseArguments(args: string[]): Arguments | 'help' | 'version' {
  const { values, positionals } = split(args);
  if (values.help) return 'help';
  if (values.version) return 'version';
  const [first, ...paths] = positionals;
  if (first === undefined)
    throw new RunError('Name a command: build or check. See compile-json --help.');
  const command = oneOf('The command', first, COMMANDS);

  for (const name of command === 'build'
    ? ['fix', 'unsafe-fixes']
    : command === 'check'
      ? ['out', 'format']
      : []) {
    if (name in values)
      throw new RunError(
        `--${name} goes with ${command === 'build' ? 'check' : 'build'}, not with ${command}.`,
      );
  }
  for (const [name, value] of Object.entries(values)) {
    if (value === '') throw new RunError(`--${name} needs a value.`);
  }
  return {
    command,
    paths,
    root: values.root ?? '.',
    since: values.since,
    config: values.config,
    failOn: oneOf('--fail-on', values['fail-on'] ?? 'error', FAIL_LEVELS),
    reporter: oneOf('--reporter', values.reporter ?? 'text', REPORTERS),
    out: (command === 'build' && values.out) || 'compiled',
    page: values.out,
    port: values.port === undefined ? undefined : Number(values.port),
    format: oneOf('--format', values.format ?? 'standard', FORMATS),
    fix: values.fix ?? false,
    unsafeFixes: values['unsafe-fixes'] ?? false,
  };
}
