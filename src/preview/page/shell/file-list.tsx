import type { RefObject, VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { describe, tallyOf } from '../views/problems.js';
import { count, titleOf } from '../words.js';
import { pathsUnder, pruned, type Catalog } from './catalog.js';
import { hashOf } from './route.js';
import { Tree } from './tree.js';

/** Up to this many files, every folder starts open. */
const FEW_FILES = 40;
const MOST_MATCHES = 200;

interface FileListProps {
  catalog: Catalog;
  current: string;
  filter: RefObject<HTMLInputElement | null>;
  /** Also where the chosen file is the current one. */
  onChosen: () => void;
}

export function FileList({ catalog, current, filter, onChosen }: FileListProps): VNode {
  const { files, outline, changes } = catalog;
  const [query, setQuery] = useState('');
  const [onlyFaulty, setOnlyFaulty] = useState(false);
  const listed = useMemo(() => pathsUnder(outline).map((path) => files.get(path)!), [catalog]);
  const isFiltered = query.trim() !== '' || onlyFaulty;

  const { matches, folder } = useMemo(() => {
    if (!isFiltered) return { matches: listed, folder: outline };
    const words = query.toLowerCase().split(/\s+/);
    const matches = listed.filter((file) => {
      const text = `${file.path} ${titleOf(file)}`.toLowerCase();
      return (
        (!onlyFaulty || file.problems.length > 0) && words.every((word) => text.includes(word))
      );
    });
    const shown = new Set(matches.slice(0, MOST_MATCHES).map(({ path }) => path));
    return { matches, folder: pruned(outline, (path) => shown.has(path)) };
  }, [listed, query, onlyFaulty]);

  function openFirst(event: Event): void {
    event.preventDefault();
    if (!matches[0]) return;
    location.hash = hashOf(matches[0].path);
    onChosen();
  }

  return (
    <nav id="files" class="files" aria-label="Files">
      <div class="filters">
        <input
          ref={filter}
          type="search"
          aria-label="Filter the files"
          aria-keyshortcuts="/"
          placeholder="Filter the files"
          value={query}
          onInput={(event) => setQuery(event.currentTarget.value)}
          onKeyDown={(event) => event.key === 'Enter' && openFirst(event)}
        />
        <label>
          <input type="checkbox" checked={onlyFaulty} onChange={() => setOnlyFaulty(!onlyFaulty)} />
          Only files with problems
        </label>
        <p class="hint" aria-live="polite">
          {isFiltered && `${matches.length.toLocaleString('en')} of `}
          {count(listed.length, 'file')} · {describe(tallyOf(matches))}
        </p>
      </div>
      <div class="tree" onClick={({ target }) => (target as Element).closest('a') && onChosen()}>
        {changes && (
          <a class="row" href="#" aria-current={current === '' ? 'page' : undefined}>
            <span>Changes</span>
          </a>
        )}
        <Tree
          changes={changes}
          key={isFiltered ? `${onlyFaulty} ${query}` : ''}
          folder={folder}
          files={files}
          current={current}
          startsOpen={isFiltered || listed.length <= FEW_FILES}
        />
        {isFiltered && matches.length > MOST_MATCHES && (
          <p class="hint">These are the first {MOST_MATCHES}. Type more to find the others.</p>
        )}
      </div>
    </nav>
  );
}
