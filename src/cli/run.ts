import { resolve } from 'node:path';
import {
  type Build,
  buildAll,
  buildChanges,
  compiledCount,
  fails,
  faultyFiles,
} from '../curriculum/build.js';
import { loadConfig } from '../curriculum/config.js';
import { Curriculum, type CurriculumOptions } from '../curriculum/curriculum.js';
import { ConfigError, errorMessage, RunError } from '../curriculum/errors.js';
import { fixFile } from '../curriculum/fix.js';
import { writeFolder } from '../curriculum/output/folder.js';
import { isFolder, realPath, relativePath } from '../curriculum/paths.js';
import { jsonReport } from '../report/json.js';
import { printable } from '../report/printable.js';
import { describeProblems, type Reported, reported } from '../report/reported.js';
import { sarifReport } from '../report/sarif.js';
import { textReport } from '../report/text.js';
import { count } from '../text/words.js';
import { VERSION } from '../version.js';
import { type Arguments, HELP, parseArguments } from './arguments.js';
import { pathsMatcher } from './paths.js';
import { changesSince } from './since.js';
import { usesColor, withProgress } from './terminal.js';

const { stdout, stderr } = process;

/** Runs the command, and gives its exit status. */
export function run(argv: string[]): number {
  try {
    const args = parseArguments(argv);
    if (typeof args !== 'string') return runCommand(args);
    stdout.write(args === 'help' ? HELP : `${VERSION}\n`);
    return 0;
  } catch (error) {
    if (error instanceof ConfigError) {
      const file = relativePath(process.cwd(), error.file);
      stderr.write(
        textReport(
          error.problems.map((problem) => ({ ...problem, file, lines: error.lines })),
          usesColor(stderr),
        ),
      );
    }
    stderr.write(`compile-json: ${printable(errorMessage(error))}\n`);
    return 2;
  }
}

function curriculumOptions(args: Arguments): CurriculumOptions {
  if (!isFolder(args.root)) {
    throw new RunError(`The root ${args.root} is not a folder.`);
  }
  const root = realPath(args.root);
  return {
    root,
    config: loadConfig(root, args.config && resolve(args.config)),
    chooses: pathsMatcher(args.paths, root),
    outDir: realPath(args.out),
    format: args.command === 'build' ? args.format : undefined,
  };
}

function makeBuild(curriculum: Curriculum, args: Arguments): Build {
  const { root, chooses } = curriculum.options;
  const changes = args.since === undefined ? undefined : changesSince(args.since, root);
  const build = withProgress((progress) =>
    changes
      ? buildChanges(curriculum, changes, progress)
      : buildAll(curriculum, curriculum.disk.walk(), progress),
  );
  if (chooses) build.complete = false;
  if (build.complete && build.files.length === 0) {
    throw new RunError(
      `No lessons were found in ${args.root}. Name the curriculum's folder with --root.`,
    );
  }
  return build;
}

function runCommand(args: Arguments): number {
  let curriculum = new Curriculum(curriculumOptions(args));
  let build = makeBuild(curriculum, args);
  const closing: string[] = [];

  if (args.fix) {
    const fixable = build.files.filter(({ problems }) =>
      problems.some(({ fix }) => fix && (fix.safe || args.unsafeFixes)),
    );
    const mended = fixable.reduce(
      (sum, { path }) => sum + fixFile(curriculum, path, args.unsafeFixes),
      0,
    );
    if (mended > 0) {
      closing.push(`Fixed ${count(mended, 'problem')} in ${count(fixable.length, 'file')}.`);
      curriculum = new Curriculum(curriculum.options);
      build = makeBuild(curriculum, args);
    }
  }
  if (args.command === 'build') {
    const hasSource = (source: string): boolean => curriculum.hasSource(source);
    const { index, deletes } = writeFolder(resolve(args.out), {
      build,
      format: args.format,
      hasSource,
    });
    const compiled = compiledCount(build);
    const stale = index.files.filter((entry) => entry.stale).length;
    closing.push(`Compiled ${count(compiled, 'file')} to ${printable(args.out)}.`);
    if (deletes.length > 0)
      closing.push(`Removed ${count(deletes.length, 'file')} whose source is gone.`);
    if (stale > 0) closing.push(`Kept the last good JSON of ${count(stale, 'file')}.`);
  }

  const problems = reported(faultyFiles(build), relativePath(process.cwd(), curriculum.disk.root));
  report(args, build.files.filter(({ kind }) => kind).length, problems, closing);
  return fails(problems, args.failOn) ? 1 : 0;
}

function report(
  { reporter }: Arguments,
  files: number,
  problems: Reported[],
  closing: string[],
): void {
  if (reporter !== 'text') {
    stdout.write(reporter === 'json' ? jsonReport(files, problems) : sarifReport(problems));
    return;
  }
  const fixable = problems.filter(({ fix }) => fix?.safe).length;
  const lines = [`Checked ${count(files, 'file')}: ${describeProblems(problems)}.`, ...closing];
  if (fixable > 0) lines.push(`compile-json check --fix can mend ${count(fixable, 'problem')}.`);
  stdout.write(`${textReport(problems, usesColor(stdout))}${lines.join('\n')}\n`);
}
