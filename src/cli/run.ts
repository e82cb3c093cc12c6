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
import { planFixes, writeFix } from '../curriculum/fix.js';
import { writeFolder } from '../curriculum/output/folder.js';
import { outputOf } from '../curriculum/output/of-build.js';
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
export async function run(argv: string[]): Promise<number> {
  try {
    const args = parseArguments(argv);
    if (typeof args !== 'string')
      return args.command === 'preview' ? await runPreview(args) : runCommand(args);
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

async function runPreview(args: Arguments): Promise<number> {
  const { servePreview, writePreview } = await import('../preview/index.js');
  const options: CurriculumOptions = { ...curriculumOptions(args), format: 'structured' };
  if (args.page === undefined) {
    await servePreview(options, {
      port: args.port,
      reloadConfig: () => loadConfig(options.root, args.config && resolve(args.config)),
      onReady: (url) => stdout.write(`The preview is at ${url}\nPress Ctrl+C to stop.\n`),
      onTrouble: (message) => stderr.write(`compile-json: ${printable(message)}\n`),
    });
    return 0;
  }
  const curriculum = new Curriculum(options);
  const build = makeBuild(curriculum, args);
  writePreview(resolve(args.page), curriculum, build);
  stdout.write(
    `Wrote the preview of ${count(build.files.length, 'file')} to ${printable(args.page)}.\n`,
  );
  return 0;
}

function runCommand(args: Arguments): number {
  let curriculum = new Curriculum(curriculumOptions(args));
  let build = makeBuild(curriculum, args);
  const closing: string[] = [];

  if (args.fix) {
    const fixable = planFixes(curriculum, build.files, args.unsafeFixes);
    fixable.forEach(writeFix);
    const mended = fixable.flatMap((fix) => fix.mended).length;
    if (mended > 0) {
      closing.push(`Fixed ${count(mended, 'problem')} in ${count(fixable.length, 'file')}.`);
      curriculum = new Curriculum(curriculum.options);
      build = makeBuild(curriculum, args);
    }
  }
  if (args.command === 'build') {
    const output = outputOf(curriculum, build, args.format);
    const { index, deletes } = writeFolder(resolve(args.out), output);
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
