import { useMemo, useState } from 'preact/hooks';
import type { Folder } from '../data.js';
import { nameOf, titleOf } from '../words.js';
import { foldersAbove, type Catalog } from './catalog.js';

export interface Filter {
  query: string;
  onlyFaulty: boolean;
}

export interface Filtered extends Filter {
  isOn: boolean;
  /** The paths that pass the filter, in the order of the list. */
  matches: string[];
  change: (filter: Partial<Filter>) => void;
}

/**
 * Returns the text that the filter searches for each file: its path, its title and the names of the folders
 * above it.
 */
function searchTexts(
  folder: Folder,
  files: Catalog['files'],
  above = '',
): [path: string, text: string][] {
  return folder.children.flatMap((child): [string, string][] =>
    typeof child === 'string'
      ? [[child, `${above} ${child} ${titleOf(files.get(child)!)}`.toLowerCase()]]
      : searchTexts(child, files, `${above} ${child.name}`),
  );
}

const plain = (text: string): string => text.trim().replace(/\s+/g, ' ').toLowerCase();

/**
 * Chooses the file that Enter opens: a match whose title or path is exactly the query, or else the first
 * match.
 */
export function bestMatch(
  { query, matches }: Filtered,
  { outline, files }: Catalog,
): string | undefined {
  const wanted = plain(query);
  function hasTitle(path: string): boolean {
    const file = files.get(path)!;
    // The file list shows every manifest as "Overview", and shows the manifest's title as the folder's
    // name.
    const title =
      file.kind === 'manifest' ? foldersAbove(outline, path).at(-1)!.name : titleOf(file);
    return plain(title) === wanted;
  }
  const hasName = (name: string): boolean => [wanted, `${wanted}.md`].includes(plain(name));
  return (
    matches.find(hasTitle) ??
    matches.find(hasName) ??
    matches.find((path) => hasName(nameOf(path))) ??
    matches[0]
  );
}

export function useFilter({ outline, files }: Catalog): Filtered {
  const [filter, setFilter] = useState<Filter>({ query: '', onlyFaulty: false });
  const { query, onlyFaulty } = filter;
  const texts = useMemo(() => searchTexts(outline, files), [outline, files]);
  const matches = useMemo(() => {
    const words = query.toLowerCase().split(/\s+/);
    return texts
      .filter(
        ([path, text]) =>
          (!onlyFaulty || files.get(path)!.problems.length > 0) &&
          words.every((word) => text.includes(word)),
      )
      .map(([path]) => path);
  }, [texts, filter]);
  return {
    ...filter,
    isOn: query.trim() !== '' || onlyFaulty,
    matches,
    change: (part) => setFilter({ ...filter, ...part }),
  };
}
