import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';

export const FINGERPRINT_FILE = 'sources.sha256';

/** The other scripts only use dist/. */
const BUNDLERS = /^(?:bundle.*|licences|fingerprint)\.js$/;

/** One hash of all that dist/ is built from, which is far quicker to compare than a fresh build. */
export function fingerprint(project) {
  const sources = readdirSync(join(project, 'src'), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && !entry.name.startsWith('.'))
    .map((entry) => relative(project, join(entry.parentPath, entry.name)).replaceAll(sep, '/'));
  const bundlers = readdirSync(join(project, 'scripts'))
    .filter((name) => BUNDLERS.test(name))
    .map((name) => `scripts/${name}`);
  const hash = createHash('sha256');
  for (const path of ['package-lock.json', 'tsconfig.json', ...bundlers.sort(), ...sources.sort()])
    hash
      .update(`${path}\0`)
      .update(readFileSync(join(project, path)))
      .update('\0');
  return `${hash.digest('hex')}\n`;
}
