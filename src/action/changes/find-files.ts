import { basename } from 'node:path';
import { braceExpand } from 'minimatch';
import { bareGlob } from '../../curriculum/patterns.js';
import { relativePath } from '../../files/paths.js';
import type { Inputs } from '../inputs.js';

const escapeGlob = (path: string): string => path.replace(/[[*?]/g, '[$&]');

/**
 * Finds the files under the root that the input `files` may match, searching only where its globs lead. The
 * result may have extra files, which the curriculum filters out just as it filters changed paths.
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
    // Excluding hidden files keeps the search out of .git. We do not exclude them if the root's own name
    // starts with a dot, because the search would then find nothing.
    excludeHiddenFiles: !basename(root).startsWith('.'),
  });
  return (await globber.glob()).map((path) => relativePath(root, path));
}
