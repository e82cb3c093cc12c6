import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';

export const FINGERPRINT_FILE = 'sources.sha256';

/** One hash of all that dist/ is built from, which is far quicker to compare than a fresh build. */
export function fingerprint(project) {
  const sources = ['scripts', 'src']
    .flatMap((folder) =>
      readdirSync(join(project, folder), { recursive: true, withFileTypes: true }),
    )
    .filter((entry) => entry.isFile() && !entry.name.startsWith('.'))
    .map((entry) => relative(project, join(entry.parentPath, entry.name)).replaceAll(sep, '/'));
  const hash = createHash('sha256');
  for (const path of ['package-lock.json', 'tsconfig.json', ...sources.sort()])
    hash
      .update(`${path}\0`)
      .update(readFileSync(join(project, path)))
      .update('\0');
  return `${hash.digest('hex')}\n`;
}
