import { basename } from 'node:path';
import { braceExpand } from 'minimatch';
import { bareGlob } from '../../curriculum/patterns.js';
import { relativePath } from '../../files/paths.js';
import type { Inputs } from '../inputs.js';

const escapeGlob = (path: string): string => path.replace(/[[*?]/g, '[$&]');

/**
 * The files under the root that `files` may match. The search goes only where the globs lead, and
 * the curriculum then selects among the results, exactly as it does among changed paths.
 */
export async function findFiles({ root, files }: Inputs): Promise<string[]> {
  const including = files
    .filter((pattern) => !pattern.startsWith('!'))
    .flatMap((pattern) => braceExpand(pattern));
  const globs = (including.length > 0 ? including : ['**']).map(
    (pattern) => `${escapeGlob(root)}/${bareGlob(pattern).replace(/\.md$/, '.[mM][dD]')}`,
  );
  const { create } = await import('@actions/glob');
  const globber = await create(globs.join('\n'), {
    followSymbolicLinks: false,
    matchDirectories: false,
    // This keeps the search out of .git, but would also hide a root whose own name has a dot in front.
    excludeHiddenFiles: !basename(root).startsWith('.'),
  });
  return (await globber.glob()).map((path) => relativePath(root, path));
}
