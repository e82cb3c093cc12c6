import { findRoot } from '../files/find-root.js';
import { printable, shellWord } from '../report/printable.js';
import type { Reported } from '../report/reported.js';
import { fixKindOf } from '../rules/problem.js';
import { count } from '../text/words.js';
import { COMMAND_FROM_GIT, INSTALLED_COMMAND } from '../version.js';
import type { Arguments } from './arguments.js';

/** What runs this command again. Under npm, its bare name is on the PATH only for the length of the run. */
function ownCommand(): string {
  if (/[\\/]_npx[\\/]/.test(process.argv[1] ?? '')) return COMMAND_FROM_GIT;
  return process.env.npm_command ? INSTALLED_COMMAND : 'compile-json';
}

/** Where `check` would find a root above, it must be told to read what the build has read. */
function rootOption({ command, root, config }: Arguments): string | undefined {
  if (command !== 'build' || root !== undefined || config !== undefined) return root;
  return (findRoot(process.cwd())?.root ?? process.cwd()) === process.cwd() ? undefined : '.';
}

/** A command that fixes the files which this run has read, and no others. */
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

export function fixHints(args: Arguments, problems: Reported[]): string[] {
  const safe = problems.filter((each) => fixKindOf(each) === 'safe').length;
  const guessed = problems.filter((each) => fixKindOf(each) === 'unsafe').length;
  const others = count(guessed, safe > 0 ? 'more problem' : 'problem');
  return [
    ...(safe > 0 ? [`To fix ${count(safe, 'problem')}, run: ${fixCommand(args, false)}`] : []),
    ...(guessed > 0 ? [`To fix ${others} by a guess, run: ${fixCommand(args, true)}`] : []),
  ];
}
