import type { Curriculum } from './curriculum.js';
import { RunError } from './errors.js';
import { isMarkdown } from './paths.js';

/** Paths are under the root. A rename is one changed path and one removed. */
export interface Changes {
  changed: string[];
  removed: string[];
  /** What a changed README held before: '' if it is new, `undefined` if unknown. */
  formerText(manifest: string): string | undefined;
  /** Only where the change touches the config: its text before, '' for none, `undefined` if unknown. */
  formerConfig?: { text: string | undefined };
  /** The symbolic links under the root, if known. Otherwise every folder is searched for them. */
  links?: string[];
}

/** The files in a changed path that is a folder: git lists a submodule so, and none of its files. */
function filesOfSubmodule(curriculum: Curriculum, folder: string): string[] {
  const { files: source } = curriculum;
  if (!curriculum.selects(folder) || [...source.entriesOf(folder)].length > 0)
    return source.walk(folder);
  throw new RunError(
    `The change moves the submodule ${folder}, which is not checked out, so its lessons cannot be read. Check it out, or list it under "ignore" in the config.`,
  );
}

/** The files whose text the change may have altered: its own, and the links that lead to them. */
export function touchedFiles(curriculum: Curriculum, changes: Changes): string[] {
  const { changed, removed } = changes;
  const { files: source } = curriculum;
  const files = changed.flatMap((path) => {
    if (source.entry(path)) return path;
    return source.hasFolder(path) ? filesOfSubmodule(curriculum, path) : [];
  });
  const altered = new Set([...changed, ...files, ...removed]);
  const links = (changes.links ?? source.links()).filter(
    (path) => isMarkdown(path) && source.routeOf(path).some((step) => altered.has(step)),
  );
  return [...new Set([...files, ...links])];
}
