import { RunError } from '../curriculum/errors.js';
import { writeFix, type FileFix } from '../files/fix.js';
import { printable } from '../report/printable.js';
import { count } from '../text/words.js';
import { shownPath } from './paths.js';
import { print, printsToFile, printNotice } from './terminal.js';

export const describeFixes = (fixes: FileFix[]): string =>
  `${count(fixes.flatMap(({ fixed }) => fixed).length, 'problem')} in ${count(fixes.length, 'file')}`;

/** A file that cannot be written keeps no other from being fixed. Gives those that were written. */
export const writeFixes = (fixes: FileFix[]): FileFix[] =>
  fixes.filter((fix) => {
    try {
      writeFix(fix);
      return true;
    } catch (error) {
      if (!(error instanceof RunError)) throw error;
      printNotice(error.message);
      return false;
    }
  });

/** The CR of a CRLF file stays, or the diff would not apply to it. */
const printableRow = (row: string): string =>
  row.endsWith('\r') ? `${printable(row.slice(0, -1))}\r` : printable(row);

/** A file gets the diff as it is. A terminal or a log, which a pipe may lead to, gets it inert. */
export async function printDiff(fixes: FileFix[]): Promise<void> {
  const { unifiedDiff } = await import('../report/diff.js');
  const diff = fixes
    .map(({ target, before, after }) => unifiedDiff(shownPath(target), before.text, after))
    .join('');
  const shown = printsToFile() ? diff : diff.split('\n').map(printableRow).join('\n');
  print(shown);
  if (shown !== diff)
    printNotice(
      'Control characters in this diff were replaced. To get a diff that applies, send it to a file.',
    );
}
