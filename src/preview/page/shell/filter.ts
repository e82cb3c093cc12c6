import { useMemo, useState } from 'preact/hooks';
import type { Folder } from '../data.js';
import { titleOf } from '../words.js';
import type { Catalog } from './catalog.js';

export interface Filter {
  query: string;
  onlyFaulty: boolean;
}

export interface Filtered extends Filter {
  isOn: boolean;
  /** The paths that pass, in the order of the list. */
  matches: string[];
  change: (filter: Partial<Filter>) => void;
}

/** A file is found by all that the list shows on the way to it, and by its path. */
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
