import { statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { encode } from '../lesson/decode.js';
import { mend } from '../rules/mend.js';
import type { Curriculum } from './curriculum.js';
import { writeAtomically } from './output/atomic.js';
import { isMarkdown, realPath } from './paths.js';

/** Applies the safe fixes, or all, to one file, and tells how many problems they mended. */
export function fixFile(curriculum: Curriculum, path: string, unsafe: boolean): number {
  const file = isMarkdown(path) ? curriculum.load(path) : undefined;
  if (!file || 'problem' in file) return 0;
  const { text, mended } = mend(file.decoded.text, file.document, {
    check: (document) => curriculum.check(path, document),
    unsafe,
  });
  if (mended.length === 0) return 0;

  const target = realPath(curriculum.disk.absolute(path));
  const temporary = join(dirname(target), `.${basename(target).slice(0, 40)}.${process.pid}.tmp`);
  writeAtomically(target, encode({ ...file.decoded, text }), temporary, statSync(target).mode);
  return mended.length;
}
