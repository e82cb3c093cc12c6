import { resolve } from 'node:path';
import type { Comparison } from '../changes/found.js';
import { faultyFiles } from '../curriculum/build.js';
import { RunError } from '../curriculum/errors.js';
import { DiskCurriculum } from '../files/disk-curriculum.js';
import { printable } from '../report/printable.js';
import { describeProblems } from '../report/reported.js';
import { count, quote } from '../text/words.js';
import type { Arguments } from './arguments.js';
import { configNotes, skipNotes } from './notes.js';
import { readScope } from './scope.js';
import { configOf, settingOf } from './setting.js';
import { print, tell } from './terminal.js';

export async function runPreview(args: Arguments): Promise<void> {
  const { out, port, since } = args;
  // Any other name may be a lesson, a config or a folder that was meant for `build`.
  if (out !== undefined && !/\.html?$/i.test(out))
    throw new RunError(`--out names the page to write, such as preview.html, not ${quote(out)}.`);
  const setting = settingOf(args);
  const { options, named } = setting;
  configNotes(setting).forEach(tell);
  const { servePreview, writePreview } = await import('../preview/index.js');

  const versions = since === undefined ? undefined : await import('./versions.js');
  const compare =
    versions &&
    ((curriculum: DiskCurriculum): Comparison => versions.comparisonSince(since!, curriculum));
  if (out === undefined) {
    skipNotes(named, new DiskCurriculum(options)).forEach(tell);
    return servePreview(options, {
      port,
      compare,
      reloadConfig: () => configOf(args, options.root),
      onReady: (url) => print(`The preview is at ${url}\nPress Ctrl+C to stop.\n`),
      onTrouble: tell,
    });
  }
  const { curriculum, build, notes } = readScope(args, setting);
  notes.forEach(tell);
  writePreview(resolve(out), curriculum, build, { comparison: compare?.(curriculum) });
  const problems = describeProblems(faultyFiles(build).flatMap((file) => file.problems));
  print(
    `Wrote the preview of ${count(build.files.length, 'file')} to ${printable(out)}: ${problems}.\n`,
  );
}
