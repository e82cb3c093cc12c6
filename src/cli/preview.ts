import { resolve } from 'node:path';
import { faultyFiles } from '../curriculum/build.js';
import { RunError } from '../curriculum/errors.js';
import { DiskCurriculum } from '../files/disk-curriculum.js';
import { printable } from '../report/printable.js';
import { describeProblems } from '../report/reported.js';
import { count, quote } from '../text/words.js';
import type { Arguments } from './arguments.js';
import { configNotes, skipNotes, unusedAbove, unusedConfigNotes } from './notes.js';
import { shownPath } from './paths.js';
import { readSelection } from './selection.js';
import { reloaded, settingOf } from './setting.js';
import { print, printNotice } from './terminal.js';

export async function runPreview(args: Arguments): Promise<void> {
  const { out, port, since } = args;
  // `--out` must end in .html, because any other name may be a lesson or a config that would be overwritten,
  // or a folder that was meant for `build`.
  if (out !== undefined && !/\.html?$/i.test(out))
    throw new RunError(`--out names the page to write, such as preview.html, not ${quote(out)}.`);
  let setting = settingOf(args);
  const opening = configNotes(setting);
  opening.forEach(printNotice);
  const { servePreview, writePreview } = await import('../preview/index.js');
  const notesOn = (curriculum: DiskCurriculum): string[] =>
    unusedConfigNotes(setting, curriculum, args.config !== undefined);

  if (out === undefined) {
    skipNotes(setting.named, new DiskCurriculum(setting.options)).forEach(printNotice);
    return servePreview(setting.options, {
      port,
      since: since === undefined ? undefined : (await import('./since.js')).followedRef(since),
      notesOn,
      unwatchedNotes: () => unusedAbove(setting),
      rootAsTyped: resolve(args.root ?? '.'),
      reload: () => (setting = reloaded(args, setting)).options,
      onReady: (url) => print(`The preview is at ${url}\nPress Ctrl+C to stop.\n`),
      onTrouble: (message) => opening.includes(message) || printNotice(message),
    });
  }
  const { curriculum, build, notes, comparisons } = await readSelection(args, setting);
  notes.forEach(printNotice);
  const brokenEntries = writePreview(resolve(out), curriculum, build, {
    comparison: comparisons[0],
    notes: notesOn(curriculum),
  });
  for (const path of brokenEntries)
    printNotice(
      `A file in the preview links to ${shownPath(curriculum.disk.absolute(path))}, which does not compile. The page shows why.`,
    );
  const problems = describeProblems(faultyFiles(build).flatMap((file) => file.problems));
  print(
    `Wrote the preview of ${count(build.files.length, 'file')} to ${printable(out)}: ${problems}.\n`,
  );
}
