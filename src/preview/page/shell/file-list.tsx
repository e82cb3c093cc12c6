import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { describe, tallyOf } from '../views/problems.js';
import { count } from '../words.js';
import { pathsUnder, pruned, type Catalog } from './catalog.js';
import { bestMatch, type Filter, type Filtered } from './filter.js';
import { isPlainClick, pathOf } from './route.js';
import { Tree } from './tree.js';

/** Up to this many files, every folder starts open. */
const FEW_FILES = 40;
/** Up to this many matches of a filter, every folder starts open. */
const FEW_MATCHES = 200;

function noMatch({ query, onlyFaulty }: Filter): string {
  if (query.trim() === '') return 'No file has problems.';
  return `No file ${onlyFaulty ? 'with problems ' : ''}matches “${query.trim()}”.`;
}

interface FileListProps {
  catalog: Catalog;
  current: string;
  filter: Filtered;
  /** This is called even if the chosen file is already open. The path '' means the report of the changes. */
  onChosen: (path: string) => void;
}

export function FileList({ catalog, current, filter, onChosen }: FileListProps): VNode {
  const { files, outline, changes } = catalog;
  const { query, onlyFaulty, isOn: isFiltered, matches } = filter;
  const total = useMemo(() => pathsUnder(outline).length, [outline]);
  const folder = useMemo(() => {
    const found = new Set(matches);
    return isFiltered ? pruned(outline, (path) => found.has(path)) : outline;
  }, [outline, matches]);

  const list = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => list.current!.scrollTo(0, 0), [query, onlyFaulty]);

  function openBest(event: Event): void {
    event.preventDefault();
    const path = bestMatch(filter, catalog);
    if (path) onChosen(path);
  }
  function openRow(event: MouseEvent): void {
    const link = (event.target as Element).closest('a');
    if (!link || !isPlainClick(event)) return;
    event.preventDefault();
    onChosen(pathOf(link.hash));
  }

  const tally = describe(tallyOf(matches.map((path) => files.get(path)!)));
  const share = isFiltered ? `${matches.length.toLocaleString('en')} of ` : '';
  return (
    <nav id="files" class="files" aria-label="Files">
      <div class="filters">
        <input
          type="search"
          aria-label="Filter the files"
          aria-keyshortcuts="/"
          placeholder="Filter the files"
          value={query}
          onInput={(event) => filter.change({ query: event.currentTarget.value })}
          onKeyDown={(event) => event.key === 'Enter' && !event.isComposing && openBest(event)}
        />
        <label>
          <input
            type="checkbox"
            checked={onlyFaulty}
            onChange={() => filter.change({ onlyFaulty: !onlyFaulty })}
          />
          Only files with problems
        </label>
        <p class="hint" aria-live="polite">
          {isFiltered && matches.length === 0
            ? noMatch(filter)
            : `${share}${count(total, 'file')} · ${tally}`}
        </p>
      </div>
      <div ref={list} class="tree" onClick={openRow}>
        {changes && (
          <a class="row" href="#/" aria-current={current === '' ? 'page' : undefined}>
            <span>Changes</span>
          </a>
        )}
        <Tree
          changes={changes}
          key={isFiltered ? `${onlyFaulty} ${query}` : ''}
          folder={folder}
          files={files}
          current={current}
          startsOpen={matches.length <= (isFiltered ? FEW_MATCHES : FEW_FILES)}
        />
      </div>
    </nav>
  );
}
