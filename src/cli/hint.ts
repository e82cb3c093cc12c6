import { findRoot } from '../files/find-root.js';
import { printable, shellWord } from '../report/printable.js';
import type { Reported } from '../report/reported.js';
import { fixKindOf, isError } from '../rules/problem.js';
import { count } from '../text/words.js';
import { COMMAND_FROM_GIT, INSTALLED_COMMAND } from '../version.js';
import type { Arguments } from './arguments.js';

/**
 * Returns what the user must type to start this program again. npm and npx put `compile-json` on the
 * PATH only while they run it, so someone who started it through them may not be able to type just
 * `compile-json`.
 */
function ownCommand(): string {
  if (/[\\/]_npx[\\/]/.test(process.argv[1] ?? '')) return COMMAND_FROM_GIT;
  return process.env.npm_command ? INSTALLED_COMMAND : 'compile-json';
}

/**
 * Returns the `--root` value for the `check --fix` command that we suggest. `check` searches the parent
 * folders for a root and `build` does not, so after a build, `check` may need `--root .` to read the
 * same files.
 */
function rootOption({ command, root, config }: Arguments): string | undefined {
  if (command !== 'build' || root !== undefined || config !== undefined) return root;
  return (findRoot(process.cwd())?.root ?? process.cwd()) === process.cwd() ? undefined : '.';
}

/**
 * Returns the `check --fix` command to suggest. The command repeats this run's paths and options, so
 * that it fixes no other files.
 */
export function fixCommand(args: Arguments, unsafe: boolean): string {
  const { config, since, failOn, quiet, operands } = args;
  const values = {
    root: rootOption(args),
    config,
    since,
    'fail-on': failOn === 'error' ? undefined : failOn,
  };
  const words = [
    `${ownCommand()} check --fix`,
    ...(unsafe ? ['--unsafe-fixes'] : []),
    ...Object.entries(values).flatMap(([name, value]) =>
      value ? `--${name} ${shellWord(value)}` : [],
    ),
    ...args.rules.map((name) => `--rule ${name}`),
    ...(quiet ? ['--quiet'] : []),
    ...(args.stdinFilename ? [args.stdinFilename] : operands).map(shellWord),
  ];
  return printable(words.join(' '));
}

/**
 * Suggests the commands that fix `problems`. The caller must also pass the warnings that `--quiet`
 * hides, because the commands fix those too.
 */
export function fixHints(args: Arguments, problems: Reported[]): string[] {
  const hints: string[] = [];
  for (const kind of ['safe', 'unsafe'] as const) {
    const fixable = problems.filter((each) => fixKindOf(each) === kind);
    const shown = (args.quiet ? fixable.filter(isError) : fixable).length;
    if (shown === 0) continue;
    const hidden = fixable.length - shown;
    const what = [
      count(shown, hints.length > 0 ? 'more problem' : 'problem'),
      ...(hidden > 0 ? [`and ${count(hidden, 'hidden warning')}`] : []),
      ...(kind === 'unsafe' ? ['by a guess'] : []),
    ];
    hints.push(`To fix ${what.join(' ')}, run: ${fixCommand(args, kind === 'unsafe')}`);
  }
  return hints;
}
