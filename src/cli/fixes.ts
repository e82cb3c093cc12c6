import { RunError } from '../curriculum/errors.js';
import { writeFix, type FileFix } from '../files/fix.js';
import { printable } from '../report/printable.js';
import { count } from '../text/words.js';
import { shownPath } from './paths.js';
import { print, printsToFile, printNotice } from './terminal.js';

export const describeFixes = (fixes: FileFix[]): string =>
  `${count(fixes.flatMap(({ fixed }) => fixed).length, 'problem')} in ${count(fixes.length, 'file')}`;

/** Returns the fixes that were written. A file that cannot be written does not stop the others. */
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

/**
 * Replaces control characters, but keeps a final CR, because a diff of a CRLF file would not apply
 * without it.
 */
const printableRow = (row: string): string =>
  row.endsWith('\r') ? `${printable(row.slice(0, -1))}\r` : printable(row);

/**
 * Prints the diff of the fixes. Unless the output goes to a file, control characters are replaced,
 * because a terminal or a CI log could treat a lesson's control characters as commands.
 */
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
